import type { PreviewCell } from '@shared/api/exchange'
import { message, type Message } from '@shared/i18n/message'
import { quantity, type Dimension } from '@shared/units/dimensions'
import { parseQuantity } from '@shared/units/parse'
import type { Column } from './columns'
import type { Decimals } from './decimals'
import { fittingUnit } from './headings'
import { isBlank, type Cell, type Row } from './sheet'
import type { Entry, Findings, Measure } from './target'

function readMeasure(
  cell: Cell,
  column: Column,
  dimension: Dimension,
  decimals: Decimals,
  findings: Findings,
): Measure | Message {
  const text = String(cell).replace(/^'/, '')
  const number = typeof cell === 'number' ? { value: cell, rest: '' } : decimals.read(text)
  if (number === 'ambiguous') {
    return message('table.ambiguous', { text, decimal: text.replace(',', '.'), thousands: text.replace(/[,.]/, '') })
  }
  if (
    /^\d{4}-\d\d-\d\d|^\d\d?[-./ ](янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)/i.test(
      text,
    )
  ) {
    return message('table.date', { text })
  }
  if (!number) return message('invalid.notANumber', { text: text.slice(0, 100) })
  const given = number.rest || column.unit || ''
  const unit = fittingUnit(given, dimension) ?? given
  const parsed = parseQuantity(`${number.value} ${unit}`, dimension)
  if ('error' in parsed) return parsed.error
  const label = message(column.kind?.label ?? 'field.name')
  if (unit !== given) findings.note(message('table.massAsWeight', { label, given, unit }))
  if (!number.rest && column.unitAssumed) findings.note(message('table.unitAssumed', { label, unit }))
  return { amount: number.value, unit, si: parsed.value }
}

export function readEntry(
  { cells }: Row,
  row: number,
  columns: Column[],
  decimals: Decimals,
  findings: Findings,
): { entry: Entry; preview: PreviewCell[] } {
  const entry: Entry = { measures: {} }
  // A decimal comma between delimiting commas shifts every later cell, and shows only as a cell too many.
  if (cells.length > columns.length) findings.faults.push({ row, cause: message('table.tooManyCells') })
  const preview = columns.map((column, index): PreviewCell => {
    const cell = cells[index] ?? ''
    const text = String(cell)
    const { key = '', dimension, required } = column.kind ?? {}
    if (key && !dimension && text) entry.name = text
    if (!dimension || (isBlank(cell) && !required)) return { text }
    const read = text ? readMeasure(cell, column, dimension, decimals, findings) : message('invalid.missing')
    if ('code' in read) {
      findings.faults.push({ row, column: index, cause: read })
      return { text }
    }
    entry.measures[key] = read
    return { text, value: quantity(read.si, dimension) }
  })
  return { entry, preview }
}
