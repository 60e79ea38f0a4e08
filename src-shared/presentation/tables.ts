import { message, type Message, type MessageKey, type Parameter } from '../i18n/message'
import type { Dimension } from '../units/dimensions'
import type { Column, Table } from './presentation'

/** A cell that is null or undefined is empty. */
export type Row = (Parameter | null | undefined)[]

export function column(key: MessageKey, dimension?: Dimension): Column {
  return { label: message(key), dimension }
}

export const placeColumns = [column('field.x', 'length'), column('field.y', 'length')]

/** Drops the columns that have nothing in them. */
export function table(id: string, title: Message, columns: Column[], rows: Row[]): Table {
  const cells = rows.map((row) => columns.map((_, index) => row[index] ?? null))
  const used = columns.map((_, index) => cells.some((row) => row[index] !== null))
  const keep = <Item>(items: Item[]): Item[] => items.filter((_, index) => used[index])
  return { id, title, columns: keep(columns), rows: cells.map(keep) }
}
