import type { TableOptions } from '@shared/api/exchange'
import { message, type Message } from '@shared/i18n/message'
import { columnsOf, usualKeys, type Column } from './columns'
import { findHeader, unnamedHeader } from './headings'
import { unfoldMatrix } from './matrix'
import { looksNumeric, type Row } from './sheet'
import type { Target } from './target'

export interface Layout {
  columns: Column[]
  columnsAssumed: boolean
  /** The rows of data. */
  body: Row[]
  notes: Message[]
}

const total = /^(totals?|sum|итого|всего|сумма|σ):?$/i

/** A subheading, a footnote, a total or the header again. A row with data that is merely wrong is none of these. */
function isAside({ cells }: Row, headerText: string): boolean {
  const [first, ...others] = cells.filter((cell) => cell !== '')
  if (total.test(String(first)) || /^(#|\/\/) /.test(String(first)) || cells.join() === headerText) return true
  return !looksNumeric(first) && !/\d[\s;,|]+-?\d+[\s;,|.]+\d/.test(String(first)) && !others.length
}

const asList = (rows: Row[], target: Target): Row[] => (target.matrix && unfoldMatrix(rows)) || rows

/** How well the rows fit the target: the number of its columns that their header names. */
export function fitOf(rows: Row[], target: Target): number {
  return findHeader(asList(rows, target), target.columns)?.recognised ?? 0
}

/** Finds the header and the data among titles, units and footnotes, and says what each column holds. */
export function layOut(sheetRows: Row[], target: Target, options: TableOptions): Layout {
  const rows = asList(sheetRows, target)
  const named = findHeader(rows, target.columns)
  const { headings, end } = named ?? unnamedHeader(rows, target.columns)
  const headerText = headings.map(({ text }) => text).join()
  const { aside = [], data: body = [] } = Object.groupBy(rows.slice(end), (row) =>
    isAside(row, headerText) ? 'aside' : 'data',
  )

  const width = headings.length || body.reduce((widest, { cells }) => Math.max(widest, cells.length), 0)
  const allHeadings = Array.from({ length: width }, (_, index) => headings[index] ?? { text: '' })
  const columnsAssumed = !named && !options.columns
  const keys = columnsAssumed ? usualKeys(body, width, target) : options.columns
  const columns = columnsOf(allHeadings, target, { ...options, columns: keys })

  const unused = columns.filter(({ kind, text }) => !kind && text).map(({ text }) => text)
  const notes = [
    ...(aside.length
      ? [message('table.linesSkipped', { lines: aside.slice(0, 20).map(({ line }) => String(line)) })]
      : []),
    ...(unused.length && !options.columns ? [message('table.columnsSkipped', { headings: unused })] : []),
  ]
  return { columns, columnsAssumed, body, notes }
}
