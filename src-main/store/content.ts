import { randomUUID } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import type { Changes } from '@shared/project/changes'
import { contentSchema, type Content } from '@shared/project/content'

/** A mark that every save of the content renews. Whoever saves must name the edition that they started from. */
export function readEdition(database: Database): string | undefined {
  return database.prepare<[], string>('SELECT edition FROM project').pluck().get()
}

export function readContent(database: Database): Content {
  const project = database.prepare<[], Record<string, string>>('SELECT title_block, library FROM project').get()
  const rows = database
    .prepare<[], { id: string; draft: string }>('SELECT id, draft FROM calculations ORDER BY position')
    .all()
  return checkedContent({
    titleBlock: project && JSON.parse(project.title_block),
    library: project && JSON.parse(project.library),
    calculations: rows.map(({ id, draft }) => ({ id, draft: JSON.parse(draft) })),
  })
}

/** Returns the value itself: the schema's copy would reorder the keys of each draft. */
export function checkedContent(value: unknown): Content {
  contentSchema.parse(value)
  return value as Content
}

function writeOrder(database: Database, order: string[]): void {
  database
    .prepare('DELETE FROM calculations WHERE id NOT IN (SELECT value FROM json_each(?))')
    .run(JSON.stringify(order))
  database.exec('DELETE FROM results WHERE calculation_id NOT IN (SELECT id FROM calculations)')
  const place = database.prepare('UPDATE calculations SET position = ? WHERE id = ?')
  order.forEach((id, position) => place.run(position, id))
}

/** Returns the new edition. */
export function writeChanges(database: Database, { titleBlock, library, calculations, order }: Changes): string {
  if (titleBlock) database.prepare('UPDATE project SET title_block = ?').run(JSON.stringify(titleBlock))
  if (library) database.prepare('UPDATE project SET library = ?').run(JSON.stringify(library))
  const put = database.prepare(
    'INSERT INTO calculations VALUES (?, -1, ?) ON CONFLICT (id) DO UPDATE SET draft = excluded.draft',
  )
  for (const { id, draft } of calculations) put.run(id, JSON.stringify(draft))
  if (order) writeOrder(database, order)
  const edition = randomUUID()
  database.prepare('UPDATE project SET edition = ?').run(edition)
  return edition
}

/** Fills a new database, and returns its first edition. */
export function writeContent(database: Database, content: Content): string {
  database.exec(`INSERT INTO project VALUES (1, '', '', '')`)
  return writeChanges(database, { ...content, order: content.calculations.map(({ id }) => id) })
}
