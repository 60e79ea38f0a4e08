import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv/dist/2020'
import { describe, expect, test } from 'vitest'
import { exitStatus } from '@main/hosts/cli/failures'
import { resultJson } from '@main/hosts/cli/results'
import { verify } from '@main/hosts/cli/verification'
import { verifiedText } from '@main/hosts/cli/verification-text'
import { examples } from '@shared/examples'
import { kinds } from '@shared/kinds'
import { references } from '../support/cases'
import { root, scratchFolder, slabwright } from '../support/host'
import { expectReference } from '../support/near'

const [edge] = references('slabs-edge')
const english = { language: 'en', units: 'si' }
const run = (draft, ...options) => slabwright(['run', '-', ...options], { input: JSON.stringify(draft) })

describe('run', () => {
  test('--json prints the result and nothing else', () => {
    const { status, stdout, stderr } = run(edge.case, '--json')
    expect([status, stderr]).toEqual([0, ''])
    expectReference(JSON.parse(stdout), edge)
    expect(JSON.parse(stdout).fields).toBeUndefined()
  })

  test('--fields passes whole through a pipe, as plain lists', () => {
    const { stdout } = run(examples['lviv-apron'], '--json', '--fields')
    expect(stdout.length).toBeGreaterThan(200_000)
    const [{ x, y, values }] = JSON.parse(stdout).fields
    expect(values.deflection).toHaveLength(x.length * y.length)
  })

  test('a warning has its code and a readable message', () => {
    const warnings = [{ code: 'invalid.tooMany', params: { count: 3, max: 2 } }]
    expect(JSON.parse(resultJson({ warnings }, english)).warnings).toEqual([
      { code: 'invalid.tooMany', message: 'There are 3; the limit is 2.' },
    ])
  })

  test('the readable result follows the language and units, and keeps a title on its line', () => {
    const { stdout } = run({ ...edge.case, title: 'Край\n\x1b[2Jплиты' }, '--lang', 'ru', '--units', 'technical')
    expect(stdout).toMatch(/^Край \[2Jплиты\n/)
    expect(stdout).toMatch(/Результаты\n[^]*\d,\d+ кгс\/см²[^]*Самопроверка/)
  })

  test('wrong input exits with 2 and names the field, with no stack trace', () => {
    const { status, stdout, stderr } = run({ ...edge.case, loads: [{ ...edge.case.loads[0], force: '5 m' }] }, '--json')
    expect([status, stdout]).toEqual([2, ''])
    expect(stderr).toBe('loads[0].force: The unit “m” has the wrong dimension. Use one such as kN.\n')
  })

  test('a case without a solution exits with 3', () => {
    const ground = { ...edge.case.ground, zones: [{ x: [-1, 100], y: [-1, 100], modulus: 0 }] }
    const { status, stdout, stderr } = run({ ...edge.case, ground }, '--json')
    expect([status, stdout]).toEqual([3, ''])
    expect(stderr).not.toMatch(/\n\s+at /)
    expect(exitStatus({ kind: 'internal' })).toBe(3)
  })

  test.each([
    [['run', 'absent.json'], '“absent.json” does not exist.'],
    [['run'], 'The argument “file” is missing.'],
    [['run', 'a.json', '--jsno'], 'Did you mean --json?'],
    [['run', 'a.json', '--units', 'cgs', '--lang', 'ru'], 'Выберите одно из: si, technical, us.'],
    [['rnu', 'a.json'], '“rnu” is neither a command nor a .slab project.'],
  ])('%j is refused', (args, text) => {
    expect(slabwright(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(text) })
  })
})

test('the JSON Schema accepts every case that we ship, and not a wrong one', () => {
  const accepts = new Ajv({ strictTuples: false }).compile(JSON.parse(slabwright(['schema']).stdout))
  const starters = Object.values(kinds).map(({ starter }) => starter)
  for (const draft of [...Object.values(examples), ...starters, ...references('').map((it) => it.case)]) {
    expect(accepts({ $schema: 'case.schema.json', ...draft }), JSON.stringify(accepts.errors)).toBe(true)
  }
  expect(accepts({ ...edge.case, laods: [] })).toBe(false)
  expect(accepts({ ...edge.case, section: { layers: [{ thickness: 0.2, modulus: 30_000, poisson: 0.2 }] } })).toBe(
    false,
  )
})

describe('verify', () => {
  test('prints source, expected, computed and difference', () => {
    const { status, stdout } = slabwright(['verify', 'slabs-corner', '--markdown'])
    expect(status).toBe(0)
    expect(stdout).toContain(references('slabs-corner')[0].source)
    expect(stdout).toMatch(/\| `summary.minMoment` \| −13\s900 \| −1[34]\s\d{3} \| −?0[.\d]* % \| 1 % \| agrees \|/)
    expect(stdout).toMatch(/1 passed, 0 failed\n$/)
  })

  test('holds every reference case', () => {
    const { status, stderr } = slabwright(['verify', 'nothing'])
    expect(status).toBe(2)
    for (const file of readdirSync(join(root, 'test/reference'))) expect(stderr).toContain(file.replace('.json', ''))
  })

  test('fails a value outside its tolerance, and one that is missing', async () => {
    const jobs = { run: async () => ({ ok: true, value: { result: { near: 100.9, far: 101.1 } } }) }
    const expectations = ['near', 'far', 'absent'].map((path) => ({ path, value: 100, tolerance: 0.01 }))
    const verified = await verify({ name: 'case', source: 'Source', expect: expectations }, jobs)
    expect([verified.passes, ...verified.comparisons.map(({ passes }) => passes)]).toEqual([false, true, false, false])
    expect(verifiedText(verified, false, english)).toMatch(/far +100 +101.1 +1.1 % +1 % +DIFFERS/)
  })
})

describe('tables', () => {
  const folder = scratchFolder()
  const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name))

  test('imported wheels go into a case, whose result is exported', () => {
    const table = file('wheels.csv', 'x, м;y, м;Нагрузка, кН;Радиус, мм\n3;3;40,5;150\n4;3;60;150\n')
    const [into, out] = [file('case.json', JSON.stringify(edge.case)), join(folder, 'result.csv')]
    expect(slabwright(['import', 'wheels', table]).stdout).toMatch(/2 +3 m +3 m +40.5 kN +150 mm/)
    expect(slabwright(['import', 'wheels', table, '--into', into, '--out', into]).status).toBe(0)
    expect(slabwright(['export', into, '--out', out, '--table', 'summary']).status).toBe(0)
    expect(readFileSync(out, 'utf8')).toMatch(/^\ufeffQuantity,Value,Unit,[^]*load,100\.5,kN,/i)
  })

  test('what a table leaves open is settled by options, not guessed', () => {
    const args = ['import', 'wheels', file('bare.txt', '1\t2\t1,500\n'), '--json']
    expect(slabwright(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('--columns') })
    args.push('--columns', 'x,y,force', '--unit', 'force=kN')
    expect(slabwright(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('--decimal') })
    const { stdout, stderr } = slabwright([...args, '--decimal', 'point'])
    expect(JSON.parse(stdout)).toEqual([{ type: 'wheel', x: '1 m', y: '2 m', force: '1500 kN' }])
    expect(stderr).toContain('“x” has no unit in the table and is read in m.')
  })
})
