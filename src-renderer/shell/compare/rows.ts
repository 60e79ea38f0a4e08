import { formatPath } from '@shared/failure'
import { message, type Message, type Parameter } from '@shared/i18n/message'
import { fieldsOf, parseCase } from '@shared/kinds'
import type { Draft } from '@shared/kinds/definition'
import type { Figure } from '@shared/presentation/presentation'
import { walk, type Visit } from '@shared/schema/describe'
import { optionLabel, pathLabel } from '@shared/schema/labels'
import { quantity } from '@shared/units/dimensions'

/** One input or result across the compared calculations. A cell is empty where a calculation has no such thing. */
export interface Row<Cell = Parameter> {
  key: string
  label: Message
  cells: (Cell | undefined)[]
}

interface Item<Cell> {
  key: string
  label: () => Message
  cell: Cell
}

/** A row that only a later column has is put after the row that it follows there. */
function align<Cell>(columns: Item<Cell>[][]): Row<Cell>[] {
  const rows = new Map<string, Row<Cell>>()
  const next = new Map<string | undefined, string | undefined>()
  columns.forEach((items, column) => {
    let previous: string | undefined
    for (const { key, label, cell } of items) {
      const row = rows.get(key) ?? { key, label: label(), cells: columns.map(() => undefined) }
      if (!rows.has(key)) next.set(key, next.get(previous)).set(previous, key)
      row.cells[column] = cell
      rows.set(key, row)
      previous = key
    }
  })
  const ordered: Row<Cell>[] = []
  for (let key = next.get(undefined); key !== undefined; key = next.get(key)) ordered.push(rows.get(key) as Row<Cell>)
  return ordered
}

function cellOf({ field, value }: Visit): Parameter | undefined {
  if (field.type === 'number') return quantity(Number(value), field.dimension)
  if (field.type === 'flag') return message(value ? 'compare.yes' : 'compare.no')
  if (field.type === 'choice') return optionLabel(field, String(value))
  return field.type === 'text' ? String(value) : undefined
}

function inputsOf(draft: Draft): Item<Parameter>[] {
  const parsed = parseCase(draft)
  if (!parsed.ok) return []
  const root = fieldsOf(parsed.value.kind)
  return [...walk(root, { ...parsed.value, title: undefined })].flatMap((visit) => {
    const cell = cellOf(visit)
    const key = `${formatPath(visit.path)} ${visit.field.label}`
    return cell === undefined ? [] : [{ key, cell, label: () => pathLabel(root, parsed.value, visit.path) }]
  })
}

/** Inputs are compared in SI with their defaults, so `180 mm` equals `0.18`. An unfinished draft is left out. */
export function inputRows(drafts: Draft[]): (Row & { differs: boolean })[] {
  const columns = drafts.map(inputsOf)
  return align(columns).map((row) => {
    const given = row.cells.filter((_, column) => columns[column].length)
    return { ...row, differs: new Set(given.map((cell) => JSON.stringify(cell))).size > 1 }
  })
}

export function figureRows(columns: Figure[][]): Row<Figure>[] {
  const itemOf = (figure: Figure): Item<Figure> => ({
    key: `${figure.id} ${figure.dimension}`,
    label: () => figure.label,
    cell: figure,
  })
  return align(columns.map((figures) => figures.map(itemOf)))
}

/** How much larger in size than `base`, as a fraction. There is none across zero, or from a base that is next to nothing. */
export function relativeChange(base: Figure | undefined, figure: Figure | undefined): number | undefined {
  const ratio = base && figure ? figure.value / base.value : 0
  return ratio > 0 && ratio < 100 && Math.abs(ratio - 1) >= 5e-4 ? ratio - 1 : undefined
}
