/** Where a symmetric matrix has entries: its lower triangle by columns, with rows rising in each column. */
export interface SymmetricPattern {
  size: number
  columnStarts: Int32Array
  rows: Int32Array
}

export interface SymmetricMatrix extends SymmetricPattern {
  values: Float64Array
}

/** y = A x. `product` must not be `vector`. */
export function multiply(
  matrix: SymmetricMatrix,
  vector: Float64Array,
  product: Float64Array = new Float64Array(matrix.size),
): Float64Array {
  const { size, columnStarts, rows, values } = matrix
  product.fill(0)
  for (let column = 0; column < size; column++) {
    const x = vector[column]
    const end = columnStarts[column + 1]
    let entry = columnStarts[column]
    let sum = entry < end && rows[entry] === column ? values[entry++] * x : 0
    for (; entry < end; entry++) {
      const row = rows[entry]
      const value = values[entry]
      product[row] += value * x
      sum += value * vector[row]
    }
    product[column] += sum
  }
  return product
}

/** The first index in [from, to) whose value is at least `value`, or `to`. */
export function lowerBound(sorted: Int32Array, value: number, from: number, to: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1
    if (sorted[middle] < value) from = middle + 1
    else to = middle
  }
  return from
}

/** The index in `values` of A(row, column), given in either order. Throws if the pattern lacks it. */
export function entryIndex(pattern: SymmetricPattern, row: number, column: number): number {
  if (row < column) return entryIndex(pattern, column, row)
  const end = pattern.columnStarts[column + 1]
  const entry = lowerBound(pattern.rows, row, pattern.columnStarts[column], end)
  if (entry === end || pattern.rows[entry] !== row) throw new RangeError(`No entry (${row}, ${column}) in the pattern`)
  return entry
}
