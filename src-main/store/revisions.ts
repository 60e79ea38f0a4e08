import type { Database } from 'better-sqlite3'
import type { Revision } from '@shared/api/project'
import type { Content } from '@shared/project/content'
import { checkedContent } from './content'
import { reading, writing } from './database'
import { fileRefusal } from './failures'

export interface RevisionRow {
  name: string
  created: string
  content: string
}

export function readRevisionRows(database: Database): RevisionRow[] {
  return database.prepare<[], RevisionRow>('SELECT name, created, content FROM revisions ORDER BY id').all()
}

export function writeRevisionRow(database: Database, row: RevisionRow): void {
  database.prepare('INSERT INTO revisions (name, created, content) VALUES (@name, @created, @content)').run(row)
}

/** Newest first. */
export function listRevisions(path: string): Revision[] {
  const query = `SELECT id, name, created, json_array_length(content, '$.calculations') AS calculations
                 FROM revisions ORDER BY id DESC`
  return reading(path, (database) => database.prepare<[], Revision>(query).all())
}

export function addRevision(path: string, name: string, content: Content): void {
  const row = { name, created: new Date().toISOString(), content: JSON.stringify(content) }
  writing(path, (database) => writeRevisionRow(database, row))
}

export function readRevision(path: string, id: number): Content {
  return reading(path, (database) => {
    const content = database.prepare<[number], string>('SELECT content FROM revisions WHERE id = ?').pluck().get(id)
    if (content === undefined) throw fileRefusal('noRevision', path)
    return checkedContent(JSON.parse(content))
  })
}

export function deleteRevision(path: string, id: number): void {
  writing(path, (database) => database.prepare('DELETE FROM revisions WHERE id = ?').run(id))
}
