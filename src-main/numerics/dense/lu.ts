import { PivotError } from '../pivot-error'
import type { DenseFactor } from './vectors'

/** P A = L U with partial pivoting, for a square matrix stored by rows. Throws `PivotError` if it is singular. */
export function denseLu(matrix: ArrayLike<number>, size: number): DenseFactor {
  const copy = Float64Array.from(matrix)
  const rows = Array.from({ length: size }, (_, row) => copy.subarray(row * size, (row + 1) * size))
  const order = [...rows.keys()]
  for (let column = 0; column < size; column++) {
    let best = column
    for (let row = column + 1; row < size; row++) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row
    }
    ;[rows[column], rows[best]] = [rows[best], rows[column]]
    ;[order[column], order[best]] = [order[best], order[column]]
    const pivotRow = rows[column]
    if (pivotRow[column] === 0 || !Number.isFinite(pivotRow[column])) throw new PivotError(column)
    for (let row = column + 1; row < size; row++) {
      const entries = rows[row]
      const multiplier = (entries[column] /= pivotRow[column])
      if (multiplier !== 0)
        for (let next = column + 1; next < size; next++) entries[next] -= multiplier * pivotRow[next]
    }
  }
  return {
    solve: (load) =>
      substitute(
        rows,
        Float64Array.from(order, (row) => load[row]),
      ),
  }
}

function substitute(rows: Float64Array[], x: Float64Array): Float64Array {
  for (let row = 0; row < x.length; row++) {
    const entries = rows[row]
    let sum = x[row]
    for (let column = 0; column < row; column++) sum -= entries[column] * x[column]
    x[row] = sum
  }
  for (let row = x.length - 1; row >= 0; row--) {
    const entries = rows[row]
    let sum = x[row]
    for (let column = row + 1; column < x.length; column++) sum -= entries[column] * x[column]
    x[row] = sum / entries[row]
  }
  return x
}
