import type { z } from 'zod'
import type { TableItem } from '@shared/api/exchange'
import type { Message, MessageKey } from '@shared/i18n/message'
import type { Dimension } from '@shared/units/dimensions'

/** One thing that a column can hold. */
export interface ColumnKind {
  key: string
  label: MessageKey
  /** Headings that mean it, besides its key and label, parted by `|`. Case, spaces and punctuation do not matter. */
  names: string
  /** Without one the column holds text. */
  dimension?: Dimension
  required?: boolean
}

/** A number as the table gives it. The unit is `''` for SI base units. */
export interface Measure {
  amount: number
  unit: string
  si: number
}

/** What one row holds, by the columns' keys. */
export interface Entry {
  name?: string
  measures: Partial<Record<string, Measure>>
}

export interface Fault {
  row: number
  column?: number
  cause: Message
}

/** Collects what reading the rows turns up. */
export interface Findings {
  faults: Fault[]
  note(note: Message): void
}

/** What a table is imported as. */
export interface Target {
  columns: ColumnKind[]
  /** The keys of the columns of a table that has no header, leaving out the name. */
  usualOrder: string[]
  /** Checks the items, one for each row. */
  schema: z.ZodType
  item(entry: Entry, index: number, entries: Entry[], findings: Findings): TableItem
  /** The table may also be a matrix with x along its first row and y down its first column. */
  matrix?: boolean
  /** Joins the checked items, or throws a `Refusal`. */
  join?(entries: Entry[]): TableItem
}

/** As a case file writes it, in the table's own unit. */
export function written(measure: Measure | undefined, scale = 1): number | string | undefined {
  if (!measure) return undefined
  const amount = Number((measure.amount * scale).toPrecision(15))
  return measure.unit ? `${amount} ${measure.unit}` : amount
}
