import { chmodSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readContent } from '@main/store/content'
import { reading, writing } from '@main/store/database'
import { migrations } from '@main/store/format'
import { readProject } from '@main/store/project'
import { refusalCode, scratchProject } from '../support/projects'

const addNotes = (database) => database.exec(`ALTER TABLE calculations ADD COLUMN note TEXT DEFAULT 'none'`)
const steps = [...migrations, addNotes]
const notes = (database) => database.prepare('SELECT note FROM calculations').pluck().all()
const backupsIn = (folder) => readdirSync(folder).filter((name) => name.includes(`.format-${migrations.length}-`))

test('an older file, even a read-only one, is read in the new format and not changed', () => {
  const { folder, path } = scratchProject()
  chmodSync(path, 0o444)
  const bytes = readFileSync(path)
  expect(reading(path, notes, steps)).toEqual(['none', 'none'])
  expect(readFileSync(path).equals(bytes)).toBe(true)
  expect(backupsIn(folder)).toEqual([])
})

test('the first write backs an older file up, then upgrades it', () => {
  const { folder, path, content } = scratchProject()
  const bytes = readFileSync(path)
  expect(writing(path, notes, steps)).toEqual(['none', 'none'])
  expect(writing(path, readContent, steps)).toEqual(content)
  const backups = backupsIn(folder).map((name) => join(folder, name))
  expect(backups).toHaveLength(1)
  expect(readFileSync(backups[0]).equals(bytes)).toBe(true)
  expect(readProject(backups[0]).content).toEqual(content)
  expect(refusalCode(() => readProject(path))).toBe('store.newer')
})

test('a migration that fails halfway leaves the file as it was, with one backup however often it is tried', () => {
  const { folder, path } = scratchProject()
  const bytes = readFileSync(path)
  const failing = [
    ...steps,
    () => {
      throw new Error('Halfway')
    },
  ]
  expect(() => writing(path, notes, failing)).toThrow('Halfway')
  expect(() => writing(path, notes, failing)).toThrow('Halfway')
  expect(readFileSync(path).equals(bytes)).toBe(true)
  expect(backupsIn(folder)).toHaveLength(1)
})
