import type { Kernels, Workspace } from './kernels'
import { rowOffset } from './tiles'

/** The kernels in plain loops: the reference for the WebAssembly ones, and the fallback where those cannot run. */
export function plainWorkspace(bytes: number): Workspace {
  const numbers = new Float64Array(Math.ceil(bytes / 8))
  const integers = new Int32Array(numbers.buffer)

  function rowProduct(left: number, right: number, columns: number): number {
    let sum = 0
    for (let step = 0; step < 4 * columns; step += 4) sum += numbers[left + step] * numbers[right + step]
    return sum
  }

  const kernels: Kernels = {
    factorPanel(panel, pivotTiles, belowTiles) {
      for (let row = 0; row < 4 * (pivotTiles + belowTiles); row++) {
        const start = panel + rowOffset(row, pivotTiles)
        for (let column = 0; column <= row && column < 4 * pivotTiles; column++) {
          const pivotRow = panel + rowOffset(column, pivotTiles)
          const rest = numbers[start + 4 * column] - rowProduct(start, pivotRow, column)
          if (column === row && !(rest > 0 && rest < Infinity)) return column
          numbers[start + 4 * column] = column === row ? 1 / Math.sqrt(rest) : rest * numbers[pivotRow + 4 * column]
        }
      }
      return -1
    },

    formUpdate(update, panel, pivotTiles, belowTiles) {
      const pivots = 4 * pivotTiles
      const below = (row: number): number => panel + rowOffset(pivots + row, pivotTiles)
      for (let row = 0; row < 4 * belowTiles; row++) {
        const start = update + rowOffset(row, belowTiles)
        for (let column = 0; column <= row; column++) {
          numbers[start + 4 * column] = -rowProduct(below(row), below(column), pivots)
        }
      }
    },

    addUpdate(update, places, count, from, to, target, targetTiles, shift) {
      for (let row = from; row < count; row++) {
        const source = update + rowOffset(row, count)
        const start = target + rowOffset(integers[places + row] - shift, targetTiles)
        for (let column = from; column < to && column <= row; column++) {
          numbers[start + 4 * (integers[places + column] - shift)] += numbers[source + 4 * column]
        }
      }
    },

    forward(panel, pivotTiles, belowTiles, rows, x, first) {
      const pivots = 4 * pivotTiles
      for (let row = 0; row < pivots + 4 * belowTiles; row++) {
        const start = panel + rowOffset(row, pivotTiles)
        const columns = Math.min(row, pivots)
        let sum = 0
        for (let column = 0; column < columns; column++)
          sum += numbers[start + 4 * column] * numbers[x + first + column]
        if (row < pivots) numbers[x + first + row] = (numbers[x + first + row] - sum) * numbers[start + 4 * row]
        else numbers[x + integers[rows + row - pivots]] -= sum
      }
    },

    backward(panel, pivotTiles, belowTiles, rows, x, first) {
      const pivots = 4 * pivotTiles
      for (let row = pivots + 4 * belowTiles - 1; row >= 0; row--) {
        const start = panel + rowOffset(row, pivotTiles)
        const columns = Math.min(row, pivots)
        if (row < pivots) numbers[x + first + row] *= numbers[start + 4 * row]
        const known = numbers[x + (row < pivots ? first + row : integers[rows + row - pivots])]
        for (let column = 0; column < columns; column++)
          numbers[x + first + column] -= numbers[start + 4 * column] * known
      }
    },
  }
  return { kernels, numbers, integers }
}
