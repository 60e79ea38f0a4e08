import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root, scratchFolder, slabwright } from '../support/host'
import { calculation, contentOf, scratchProject } from '../support/projects'

const caseFile = join(root, 'test/fixtures/format-1.json')
const jsonOf = (...args) => JSON.parse(slabwright([...args, '--json']).stdout)

test('a project is made from case files, run, listed and exported', () => {
  const folder = scratchFolder()
  const [project, untitled] = ['P.slab', 'Yard.json'].map((name) => join(folder, name))
  writeFileSync(untitled, JSON.stringify(calculation('', { title: undefined }).draft))
  expect(slabwright(['project', 'create', project, caseFile]).status).toBe(0)
  expect(slabwright(['project', 'add', project, untitled]).status).toBe(0)

  expect(jsonOf('project', 'run', project, '--calculation', 'yard')).toEqual(jsonOf('run', untitled))
  expect(jsonOf('project', 'list', project).calculations).toMatchObject([
    { number: 1, title: 'Проезд у склада №3', state: 'unsolved' },
    { number: 2, title: 'Yard', state: 'solved' },
  ])
  const exported = slabwright(['project', 'export', project, '--calculation', '1']).stdout
  expect(JSON.parse(exported)).toEqual(JSON.parse(readFileSync(caseFile, 'utf8')))
})

test('running a read-only project goes on past an unfinished calculation', () => {
  const { path } = scratchProject({
    ...contentOf(),
    calculations: [calculation('a', { ground: { model: 'winkler' } }), calculation('b')],
  })
  chmodSync(path, 0o444)
  const { status, stdout, stderr } = slabwright(['run', path, '--json'])
  expect(status).toBe(2)
  expect(JSON.parse(stdout).calculations).toMatchObject([
    { title: 'a', failure: { kind: 'input', problems: [{ field: 'ground.modulus' }] } },
    { title: 'b', result: { summary: { totalLoad: expect.any(Number) } } },
  ])
  expect(stderr).toContain('read-only')
})

test('a bad case makes no project, and a forgotten project name overwrites no case', () => {
  const folder = scratchFolder()
  const [project, bad] = ['P.slab', 'bad.json'].map((name) => join(folder, name))
  const text = JSON.stringify(calculation('a', { liftOf: true }).draft)
  writeFileSync(bad, text)
  const refused = slabwright(['project', 'create', project, caseFile, bad])
  expect([refused.status, existsSync(project)]).toEqual([2, false])
  expect(refused.stderr).toMatch(/bad\.json[^]*liftOff/)
  expect(slabwright(['project', 'create', '--force', bad, caseFile]).status).toBe(2)
  expect(readFileSync(bad, 'utf8')).toBe(text)
})
