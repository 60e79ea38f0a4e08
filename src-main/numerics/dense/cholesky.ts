import { fastestWorkspace } from '../kernels/workspace'
import { rowOffset, tilesFor, triangleLength } from '../kernels/tiles'
import { PivotError } from '../pivot-error'
import type { DenseFactor } from './vectors'

/** A = L Lᵀ from the lower triangle of a square matrix stored by rows. Throws `PivotError` unless it is definite. */
export function denseCholesky(matrix: ArrayLike<number>, size: number): DenseFactor {
  const tiles = tilesFor(size)
  const x = triangleLength(tiles)
  const scratch = x + 4 * tiles
  const { kernels, numbers } = fastestWorkspace(8 * (scratch + 8 * tiles))
  for (let row = 0; row < 4 * tiles; row++) {
    const start = rowOffset(row, tiles)
    if (row >= size) numbers[start + 4 * row] = 1
    else for (let column = 0; column <= row; column++) numbers[start + 4 * column] = matrix[row * size + column]
  }
  const failed = kernels.factorPanel(0, tiles, 0)
  if (failed >= 0) throw new PivotError(failed)
  return {
    solve(load) {
      numbers.fill(0, x, scratch).set(load, x)
      kernels.forward(0, tiles, 0, 0, x, 0)
      kernels.backward(0, tiles, 0, 0, x, 0, scratch)
      return numbers.slice(x, x + size)
    },
  }
}
