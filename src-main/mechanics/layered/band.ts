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

/** Rows are mapped along y this many at a time, which reads each weight once for all of them. */
const batch = 4
let lines = new Float64Array(0)

/** Writes the part of row `i` of X · source that Y reads into `out`, from `start` on. */
function combineRows(x: Band, i: number, y: Band, source: Float64Array, out: Float64Array, start: number): void {
  const { values } = x
  const stride = y.columns
  const left = y.usedColumns[0]
  const stop = start + y.usedColumns[1] - left
  const end = x.starts[i + 1]
  let at = x.starts[i]
  let row = x.first[i] * stride + left
  for (let j = start; j < stop; j++) out[j] = 0
  for (; at + 3 < end; at += 4, row += 4 * stride) {
    const a = values[at]
    const b = values[at + 1]
    const c = values[at + 2]
    const d = values[at + 3]
    for (let j = start, k = row; j < stop; j++, k++)
      out[j] += a * source[k] + b * source[k + stride] + (c * source[k + 2 * stride] + d * source[k + 3 * stride])
  }
  for (; at < end; at += 2, row += 2 * stride) {
    const a = values[at]
    const b = at + 1 < end ? values[at + 1] : 0
    const next = at + 1 < end ? stride : 0
    for (let j = start, k = row; j < stop; j++, k++) out[j] += a * source[k] + b * source[k + next]
  }
}

/** target += factor · X · source · Yᵀ. Nearly all the time of layered ground is spent here. */
export function addSeparable({ x, y, factor }: Separable, source: Float64Array, target: Float64Array): void {
  const { first, starts, values } = y
  const left = y.usedColumns[0]
  const width = y.usedColumns[1] - left
  const stride = first.length
  if (lines.length < batch * width) lines = new Float64Array(2 * batch * width)
  const rows = lines
  for (let i = x.usedRows[0]; i < x.usedRows[1]; i += batch) {
    const count = Math.min(batch, x.usedRows[1] - i)
    for (let row = 0; row < count; row++) combineRows(x, i + row, y, source, rows, row * width)
    for (let j = y.usedRows[0], bottom = y.usedRows[1], out = i * stride + j; j < bottom; j++, out++) {
      let a = 0
      let b = 0
      let c = 0
      let d = 0
      for (let entry = starts[j], stop = starts[j + 1], k = first[j] - left; entry < stop; entry++, k++) {
        const weight = values[entry]
        a += weight * rows[k]
        b += weight * rows[k + width]
        c += weight * rows[k + 2 * width]
        d += weight * rows[k + 3 * width]
      }
      target[out] += factor * a
      if (count > 1) target[out + stride] += factor * b
      if (count > 2) target[out + 2 * stride] += factor * c
      if (count > 3) target[out + 3 * stride] += factor * d
    }
  }
}
