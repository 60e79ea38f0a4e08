import {
  chmodSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { writeChanges } from '@main/store/content'
import { writing } from '@main/store/database'
import { createProject, readProject } from '@main/store/project'
import { saveChanges } from '@main/store/save'
import { calculation, contentOf, refusalCode, scratchProject } from '../support/projects'

const change = { calculations: [calculation('a', { liftOff: false })] }
const bigChange = { calculations: [calculation('a', { title: 'x'.repeat(300_000) })] }
const snapshot = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')])
const alter = (sql) => (path) => new Sqlite(path).exec(sql).close()

function foreignDatabase(path) {
  rmSync(path)
  alter('PRAGMA journal_mode = WAL; CREATE TABLE notes (text)')(path)
}

test.each([
  ['newer', 'store.newer', alter('PRAGMA user_version = 99')],
  ['text', 'store.foreign', (path) => writeFileSync(path, '{"format": 1}'.repeat(20))],
  ['foreign database', 'store.foreign', foreignDatabase],
  ['empty', 'store.empty', (path) => truncateSync(path, 0)],
  ['cut in its header', 'store.damaged', (path) => truncateSync(path, 50)],
  ['cut in half', 'store.damaged', (path) => truncateSync(path, 8192)],
  ['overwritten', 'store.damaged', (path) => writeFileSync(path, readFileSync(path).fill(0xaa, 4096))],
  ['short of a table', 'store.damaged', alter('DROP TABLE calculations')],
  ['missing', 'store.missing', (path) => rmSync(path)],
])('a file that is %s is refused and left as it was', (_name, code, spoil) => {
  const { folder, path, edition } = scratchProject()
  spoil(path)
  const before = snapshot(folder)
  expect(refusalCode(() => readProject(path))).toBe(code)
  expect(refusalCode(() => saveChanges(path, edition, change))).toBe(code)
  expect(snapshot(folder)).toEqual(before)
})

test.each([
  ['a few bytes short', (path) => truncateSync(path, statSync(path).size - 3)],
  ['a broken draft', alter(`UPDATE calculations SET draft = '{"kind": '`)],
  ['a draft that is no case', alter(`UPDATE calculations SET draft = '[]'`)],
  ['no title block', alter('DELETE FROM project')],
])('damage that SQLite does not see is found: %s', (_name, spoil) => {
  const { path } = scratchProject()
  spoil(path)
  expect(refusalCode(() => readProject(path))).toBe('store.damaged')
})

test('a read-only file opens, says so, and is never written', () => {
  const { folder, path, content, edition } = scratchProject()
  chmodSync(path, 0o444)
  const before = snapshot(folder)
  expect(readProject(path)).toMatchObject({ content, readOnly: true })
  expect(refusalCode(() => saveChanges(path, edition, change))).toBe('store.readOnly')
  expect(refusalCode(() => createProject(path, content, { replace: true }))).toBe('store.readOnly')
  expect(snapshot(folder)).toEqual(before)
})

test('a locked file is refused until it is released', () => {
  const { path, content, edition } = scratchProject()
  const other = new Sqlite(path).exec('BEGIN EXCLUSIVE')
  expect(refusalCode(() => saveChanges(path, edition, change))).toBe('store.locked')
  expect(refusalCode(() => createProject(path, contentOf(), { replace: true }))).toBe('store.locked')
  other.close()
  expect(readProject(path).content).toEqual(content)
  expect(saveChanges(path, edition, change)).toBe(readProject(path).edition)
})

test('a save that runs out of room changes nothing', () => {
  const { folder, path } = scratchProject()
  const before = snapshot(folder)
  const saveOnSmallDisk = (database) => {
    database.pragma('max_page_count = 20')
    writeChanges(database, bigChange)
  }
  expect(refusalCode(() => writing(path, saveOnSmallDisk))).toBe('store.diskFull')
  expect(snapshot(folder)).toEqual(before)
})

test('the second of two programs is refused, also when the first replaced the file', () => {
  const { path, content, edition } = scratchProject()
  const newer = saveChanges(path, edition, change)
  expect(refusalCode(() => saveChanges(path, edition, { calculations: [], order: [] }))).toBe('store.changedElsewhere')
  expect(readProject(path).content.calculations[0]).toEqual(change.calculations[0])
  createProject(path, content, { replace: true })
  expect(refusalCode(() => saveChanges(path, newer, change))).toBe('store.changedElsewhere')
})

test('a new project takes the place of nothing unasked', () => {
  const { folder, path } = scratchProject()
  const before = snapshot(folder)
  expect(refusalCode(() => createProject(path, contentOf()))).toBe('store.exists')
  expect(refusalCode(() => createProject(join(folder, 'no', 'a.slab'), contentOf()))).toBe('store.noFolder')
  expect(snapshot(folder)).toEqual(before)
})

test('the journal of a deleted file is not played into a new one of its name', () => {
  const { folder, path } = scratchProject()
  const reborn = join(folder, 'reborn.slab')
  writing(path, (database) => {
    database.pragma('cache_size = 1')
    writeChanges(database, bigChange)
    copyFileSync(`${path}-journal`, `${reborn}-journal`)
  })
  createProject(reborn, contentOf('c'))
  expect(readProject(reborn).content).toEqual(contentOf('c'))
})
