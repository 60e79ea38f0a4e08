import { badInput } from '@shared/failure'
import { message } from '@shared/i18n/message'

export const mostRows = 50_000
const mostColumns = 1000

/** A spreadsheet's numbers stay numbers, so no decimal mark can be mistaken in them. Empty cells are `''`. */
export type Cell = string | number

export interface Row {
  /** From 1, as the user's editor or spreadsheet counts. */
  line: number
  cells: Cell[]
}

export interface Sheet {
  name?: string
  rows: Row[]
}

function tidy(cell: Cell): Cell {
  if (typeof cell === 'number') return cell
  return cell
    .normalize('NFC')
    .replace(/(?!\u200d)\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
}

/** Tidies the cells, and drops empty rows and the empty cells that end a row. */
export function tidyRows(rows: Row[]): Row[] {
  const filled = rows.flatMap(({ line, cells }) => {
    const tidied = cells.map(tidy)
    const width = tidied.findLastIndex((cell) => cell !== '') + 1
    return width ? [{ line, cells: tidied.slice(0, width) }] : []
  })
  if (filled.length > mostRows || filled.some(({ cells }) => cells.length > mostColumns)) throw tooLarge()
  return filled
}

export function tooLarge(): Error {
  return badInput(message('table.tooLarge', { rows: mostRows, columns: mostColumns }))
}

/** Starts as a number does. Whether it is one is decided when it is read. */
export function looksNumeric(cell: Cell): boolean {
  return typeof cell === 'number' || /^[-+−–]? ?[.,]?\d/.test(cell)
}

/** Nothing, or what people write for nothing, or for the thickness of a half-space. */
export function isBlank(cell: Cell | undefined): boolean {
  return /^(|[-–—]+|∞|inf(inity)?|n\/a|нет|half[- ]?space|полупространство)$/i.test(String(cell ?? ''))
}
