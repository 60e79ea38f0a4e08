import type { PreviewColumn, TableOptions } from '@shared/api/exchange'
import { badInput } from '@shared/failure'
import { message, type Message } from '@shared/i18n/message'
import { dimensions, unitSystems, type Dimension } from '@shared/units/dimensions'
import type { Heading } from './headings'
import { isBlank, looksNumeric, type Row } from './sheet'
import type { ColumnKind, Target } from './target'

/** A column of the user's table, with what it has been taken to hold. */
export interface Column extends Heading {
  /** Neither the heading nor the user gave the unit. */
  unitAssumed?: boolean
}

const baseUnits: Partial<Record<Dimension, string>> = {
  length: 'm',
  thickness: 'm',
  force: 'N',
  stress: 'Pa',
  modulus: 'Pa',
  subgradeModulus: 'N/m3',
}
const otherUnits: Record<string, string[]> = { m: ['m', 'cm', 'mm', 'in'], Pa: ['kPa', 'GPa'], 'N/m3': ['kN/m3'] }

function kindNamed(target: Target, key: string): ColumnKind {
  const kind = target.columns.find((column) => column.key === key)
  if (kind) return kind
  throw badInput(message('table.unknownColumn', { key, keys: target.columns.map((it) => it.key).join(', ') }))
}

/** For a table without a header: the first column of texts is the name, and the numbers come in their usual order. */
export function usualKeys(rows: Row[], width: number, target: Target): (string | null)[] {
  const numeric = [...target.usualOrder]
  const textual = target.columns.filter(({ dimension }) => !dimension).map(({ key }) => key)
  return Array.from({ length: width }, (_, index) => {
    const cells = rows.map(({ cells }) => cells[index]).filter((cell) => !isBlank(cell))
    return (cells.length && (cells.every(looksNumeric) ? numeric : textual).shift()) || null
  })
}

export function columnsOf(headings: Heading[], target: Target, options: TableOptions): Column[] {
  for (const key of Object.keys(options.units ?? {})) kindNamed(target, key)
  return headings.map((heading, index) => {
    const key = options.columns ? options.columns[index] : heading.kind?.key
    const kind = key ? kindNamed(target, key) : undefined
    if (!kind?.dimension || kind.dimension === 'ratio') return { text: heading.text, kind }
    const unit = options.units?.[kind.key] ?? heading.unit
    const assumed = options.assumedUnits ? dimensions[kind.dimension][options.assumedUnits] : baseUnits[kind.dimension]
    return { text: heading.text, kind, unit: unit ?? assumed, unitAssumed: unit === undefined }
  })
}

/** What is wrong with the columns as a set. */
export function columnFaults(columns: Column[], target: Target): Message[] {
  return target.columns.flatMap((kind) => {
    const count = columns.filter((column) => column.kind === kind).length
    const label = message(kind.label)
    if (count > 1) return [message('table.columnTwice', { label })]
    return kind.required && !count ? [message('table.columnMissing', { label })] : []
  })
}

export function previewColumn({ text, kind, unit }: Column): PreviewColumn {
  const { dimension } = kind ?? {}
  const base = dimension && baseUnits[dimension]
  const units = base
    ? [...unitSystems.map((system) => dimensions[dimension][system]), ...(otherUnits[base] ?? []), base]
    : []
  return { heading: text, key: kind?.key ?? null, unit, units: [...new Set(units)] }
}
