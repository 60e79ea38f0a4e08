import type { TableItem, TableOptions, TablePreview } from '@shared/api/exchange'
import { failureOf } from '@shared/failure'
import { message, type Message } from '@shared/i18n/message'
import { validate } from '@shared/schema/validate'
import { columnFaults, previewColumn, type Column } from './columns'
import { settleDecimals, type Decimals } from './decimals'
import { readEntry } from './entries'
import { layOut, type Layout } from './layout'
import type { Row } from './sheet'
import type { Entry, Fault, Findings, Target } from './target'

const mostRowsShown = 100
const mostProblems = 20

function decimalsOf({ columns, body }: Layout, options: TableOptions): Decimals {
  const numeric = body.flatMap(({ cells }) => cells.filter((_, index) => columns[index]?.kind?.dimension))
  const texts = numeric.filter((cell) => typeof cell === 'string')
  return settleDecimals(texts, [...columns.map(({ text }) => text), ...texts].join(' '), options)
}

/** Turns the entries into items that the case format accepts, or records why not. */
function itemsOf(entries: Entry[], columns: Column[], target: Target, findings: Findings): TableItem[] {
  const made = entries.map((entry, index) => target.item(entry, index, entries, findings))
  const items: TableItem[] = JSON.parse(JSON.stringify(made))
  const outcome = validate(target.schema, items)
  for (const { path = [], message: cause } of outcome.ok ? [] : outcome.failure.problems) {
    const column = columns.findIndex(({ kind }) => kind && kind.key === path[1])
    findings.faults.push({ row: Number(path[0]), column: column < 0 ? undefined : column, cause })
  }
  try {
    return outcome.ok && target.join ? [target.join(entries)] : items
  } catch (error) {
    findings.faults.push(...failureOf(error).problems.map((problem) => ({ row: -1, cause: problem.message })))
    return []
  }
}

function placed({ row, column, cause }: Fault, { columns, body }: Layout): Message {
  if (!body[row]) return cause
  const line = String(body[row].line)
  if (column === undefined) return message('table.inLine', { line, cause })
  return message('table.inCell', { line, column: columns[column].text || String(column + 1), cause })
}

/** Reads the rows of one sheet as `target`. Whatever is wrong with them is in the answer, not thrown. */
export function previewRows(rows: Row[], target: Target, options: TableOptions): Omit<TablePreview, 'sheets'> {
  const layout = layOut(rows, target, options)
  const { columns, columnsAssumed, body } = layout
  const notes = new Map(layout.notes.map((note) => [JSON.stringify(note), note]))
  const findings: Findings = { faults: [], note: (note) => void notes.set(JSON.stringify(note), note) }
  const decimals = decimalsOf(layout, options)
  if (decimals.byLanguage) findings.note(message('table.commaByLanguage', { text: decimals.doubt?.text ?? '' }))

  const read = body.map((row, index) => readEntry(row, index, columns, decimals, findings))
  const general = body.length ? columnFaults(columns, target) : [message('table.noRows')]
  const readable = !general.length && !findings.faults.length
  const items = readable
    ? itemsOf(
        read.map(({ entry }) => entry),
        columns,
        target,
        findings,
      )
    : []
  const faults = findings.faults.slice(0, mostProblems)
  for (const { row, column } of faults) if (column !== undefined) read[row].preview[column].faulty = true
  const problems = (general.length ? general : faults.map((fault) => placed(fault, layout))).map((it) => ({
    message: it,
  }))
  const shown = (index: number): boolean => index < mostRowsShown || faults.some(({ row }) => row === index)

  return {
    choices: target.columns.map(({ key, label }) => ({ key, label: message(label) })),
    columns: columns.map(previewColumn),
    rows: read.flatMap(({ preview }, index) => (shown(index) ? [{ line: body[index].line, cells: preview }] : [])),
    rowCount: body.length,
    columnsAssumed,
    doubt: decimals.doubt,
    notes: [...notes.values()],
    problems,
    items: problems.length ? [] : items,
  }
}
