import { PivotError } from '../pivot-error'
import type { DenseFactor } from './vectors'

/** Columns eliminated in one pass over the rest of the matrix. */
const blockWidth = 8

/**
 * P A = L U with partial pivoting, for a square matrix stored by rows. Throws `PivotError` if it is singular.
 * `progress` is told the share of the work that is done, and may throw to cancel.
 */
export function denseLu(matrix: ArrayLike<number>, size: number, progress?: (fraction: number) => void): DenseFactor {
  const copy = Float64Array.from(matrix)
  const rows = Array.from({ length: size }, (_, row) => copy.subarray(row * size, (row + 1) * size))
  const order = [...rows.keys()]
  for (let from = 0; from < size; from += blockWidth) {
    const to = Math.min(size, from + blockWidth)
    for (let column = from; column < to; column++) {
      const best = largestBelow(rows, column)
      ;[rows[column], rows[best]] = [rows[best], rows[column]]
      ;[order[column], order[best]] = [order[best], order[column]]
      const pivot = rows[column][column]
      if (pivot === 0 || !Number.isFinite(pivot)) throw new PivotError(column)
      for (let row = column + 1; row < size; row++) {
        rows[row][column] /= pivot
        subtractRow(rows[row], rows, column, column + 1, to)
      }
    }
    for (let row = from + 1; row < to; row++) {
      for (let pivot = from; pivot < row; pivot++) subtractRow(rows[row], rows, pivot, to, size)
    }
    for (let row = to; row < size; row++) subtractBlock(rows[row], rows, from)
    progress?.(1 - (1 - to / size) ** 3)
  }
  const permuted = (load: ArrayLike<number>): Float64Array => Float64Array.from(order, (row) => load[row])
  return { solve: (load) => substitute(rows, permuted(load)) }
}

function largestBelow(rows: Float64Array[], column: number): number {
  let best = column
  for (let row = column + 1; row < rows.length; row++) {
    if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row
  }
  return best
}

/** Subtracts the pivot's row, times the multiplier that `entries` holds for it, in the columns [from, to). */
function subtractRow(entries: Float64Array, rows: Float64Array[], pivot: number, from: number, to: number): void {
  const [multiplier, pivotRow] = [entries[pivot], rows[pivot]]
  for (let column = from; column < to; column++) entries[column] -= multiplier * pivotRow[column]
}

/** `subtractRow` for a whole block of pivots, in the columns after it. */
function subtractBlock(entries: Float64Array, rows: Float64Array[], from: number): void {
  const [a, b, c, d, e, f, g, h] = rows.slice(from, from + blockWidth)
  const [la, lb, lc, ld, le, lf, lg, lh] = entries.subarray(from, from + blockWidth)
  for (let j = from + blockWidth; j < entries.length; j++) {
    entries[j] -= la * a[j] + lb * b[j] + (lc * c[j] + ld * d[j]) + (le * e[j] + lf * f[j] + (lg * g[j] + lh * h[j]))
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
