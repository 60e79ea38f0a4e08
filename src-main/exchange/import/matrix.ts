import type { Dimension } from '@shared/units/dimensions'
import { fittingUnit } from './headings'
import { looksNumeric, mostRows, tooLarge, type Row } from './sheet'

const isMatrixHead = ({ cells }: Row): boolean => {
  const corner = cells.findIndex(looksNumeric) - 1
  return corner >= 0 && cells.length - corner > 2 && cells.slice(corner + 1).every(looksNumeric)
}

/** The index of a row of x values that starts with a corner cell, under which each row starts with its y. */
function matrixHeadIn(rows: Row[]): number {
  const head = rows.slice(0, 50).findIndex(({ cells }) => cells.filter(looksNumeric).length > 1)
  if (head < 0 || !isMatrixHead(rows[head])) return -1
  return looksNumeric(rows[head + 1]?.cells[rows[head].cells.findIndex(looksNumeric) - 1] ?? '') ? head : -1
}

function heading(name: string, words: string[], dimension: Dimension): string {
  // A lone "in" is a word far more often than a unit.
  const unit = words.findLast(
    (word, index) => fittingUnit(word, dimension) && (word !== 'in' || words[index - 1] === 'in'),
  )
  return unit ? `${name}, ${unit}` : name
}

/** Rewrites a matrix as a list of x, y and modulus. The units are looked for in its corner and its titles. */
export function unfoldMatrix(rows: Row[]): Row[] | undefined {
  const head = matrixHeadIn(rows)
  if (head < 0) return undefined
  const { line, cells: across } = rows[head]
  const first = across.findIndex(looksNumeric)
  const down = rows.slice(head + 1).filter(({ cells }) => cells.some(looksNumeric))
  if (down.length * (across.length - first) > mostRows) throw tooLarge()
  const corner = String(across[first - 1])
  const titles = [...rows.slice(0, head).flatMap(({ cells }) => cells), corner].join(' ')
  const words = titles.split(/[\s,;:()[\]\\]+/).filter(Boolean)
  // `x \ y` in the corner says that x runs down the side.
  const [top, side] = /^[xх][^\\/]*[\\/] ?[yу]/i.test(corner) ? ['y', 'x'] : ['x', 'y']
  const header = [heading(top, words, 'length'), heading(side, words, 'length'), heading('k', words, 'subgradeModulus')]
  const points = down.flatMap((row) =>
    Array.from({ length: Math.max(across.length, row.cells.length) - first }, (_, index) => ({
      line: row.line,
      cells: [across[first + index] ?? '', row.cells[first - 1] ?? '', row.cells[first + index] ?? ''],
    })),
  )
  return [{ line, cells: header }, ...points]
}
