/** A matrix whose row i holds `values[starts[i] … starts[i + 1]]`, from column `first[i]` on. */
export interface Band {
  columns: number
  first: Int32Array
  starts: Int32Array
  values: Float64Array
  /** The rows and the columns that are not empty, each as [from, to). */
  usedRows: [number, number]
  usedColumns: [number, number]
}

export interface BandRow {
  first: number
  values: ArrayLike<number>
}

export function bandOf(rows: BandRow[], columns: number): Band {
  const starts = new Int32Array(rows.length + 1)
  rows.forEach((row, index) => (starts[index + 1] = starts[index] + row.values.length))
  const values = new Float64Array(starts[rows.length])
  let [top, bottom, left, right] = [rows.length, 0, columns, 0]
  rows.forEach((row, index) => {
    if (!row.values.length) return
    values.set(row.values, starts[index])
    top = Math.min(top, index)
    bottom = index + 1
    left = Math.min(left, row.first)
    right = Math.max(right, row.first + row.values.length)
  })
  const first = Int32Array.from(rows, (row) => row.first)
  return { columns, first, starts, values, usedRows: [top, bottom], usedColumns: [left, right] }
}

/** The entries of each column must lie in consecutive rows. */
export function transpose({ columns, first, starts, values }: Band): Band {
  const rows = Array.from({ length: columns }, () => ({ first: 0, values: [] as number[] }))
  first.forEach((start, index) => {
    for (let at = starts[index]; at < starts[index + 1]; at++) {
      const row = rows[start + at - starts[index]]
      if (!row.values.length) row.first = index
      row.values.push(values[at])
    }
  })
  return bandOf(rows, first.length)
}

/** A map between two grids that acts along x and along y apart. A grid's point (i, j) has the index i · ny + j. */
export interface Separable {
  x: Band
  y: Band
  factor: number
}

export function transposed({ x, y, factor }: Separable): Separable {
  return { x: transpose(x), y: transpose(y), factor }
}

/** target += factor · X · source · Yᵀ. `line` is scratch space for one row of the source. */
export function addSeparable(
  { x, y, factor }: Separable,
  source: Float64Array,
  target: Float64Array,
  line: Float64Array,
): void {
  const { first, starts, values, columns: stride } = y
  const left = y.usedColumns[0]
  const right = y.usedColumns[1]
  const top = y.usedRows[0]
  const bottom = y.usedRows[1]
  const weights = x.values
  for (let i = x.usedRows[0]; i < x.usedRows[1]; i++) {
    for (let j = left; j < right; j++) line[j] = 0
    const end = x.starts[i + 1]
    let at = x.starts[i]
    let row = x.first[i] * stride
    for (; at + 1 < end; at += 2, row += 2 * stride) {
      const a = weights[at]
      const b = weights[at + 1]
      const next = row + stride
      for (let j = left; j < right; j++) line[j] += a * source[row + j] + b * source[next + j]
    }
    if (at < end) for (let j = left; j < right; j++) line[j] += weights[at] * source[row + j]
    for (let j = top, out = i * first.length + top; j < bottom; j++, out++) {
      let sum = 0
      const stop = starts[j + 1]
      for (let entry = starts[j], k = first[j]; entry < stop; entry++, k++) sum += values[entry] * line[k]
      target[out] += factor * sum
    }
  }
}
