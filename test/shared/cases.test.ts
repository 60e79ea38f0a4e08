import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { examples } from '@shared/examples'
import { formatPath, valueOf } from '@shared/failure'
import { translate } from '@shared/i18n/translate'
import { fieldsOf, kinds, parseCase } from '@shared/kinds'
import { valueAt, walk } from '@shared/schema/describe'
import { concrete, slabsCase, wheel } from '../support/slabs'

function firstProblem(changes) {
  const { path, message } = parseCase(slabsCase([4, 4], [3], changes)).failure.problems[0]
  return `${formatPath(path)}: ${translate(message, { language: 'en', units: 'si' })}`
}
const layer = (changes) => ({ section: { layers: [{ ...concrete, ...changes }] } })
const many = (count, item) => Array.from({ length: count }, () => item)

test.each([
  [layer({ modulus: 30000 }), /^section.layers\[0\].modulus: .*“30000 MPa”/],
  [layer({ modulus: 30 }), /“30 GPa”/],
  [layer({ thickness: 180 }), /thickness: .*“180 mm”/],
  [layer({ thickness: '-5 cm' }), /thickness: .*outside the range/],
  [layer({ thickness: '5 kN' }), /thickness: .*wrong dimension/],
  [layer({ thicknes: 0.2, thickness: undefined }), /thicknes: .*nearest is “thickness”/],
  [{ ...layer({ density: undefined }), selfWeight: true }, /density: .*own weight/],
  [{ ...layer({ thermalExpansion: undefined }), temperatureDifference: 5 }, /thermalExpansion: .*curling/],
  [{ ground: { modulus: 50 } }, /ground.modulus: .*“50 MN\/m3”/],
  [{ joints: { type: 'hinge' } }, /joints.type: Choose one of: .*hinged/],
  [{ joints: { type: 'pins', offsets: [1, 3.5] } }, /joints.offsets\[1\]: .*beyond/],
  [{ loads: [wheel(1, 1), wheel(7.9, 1)] }, /loads\[1\]: .*off the slabs/],
  [{ loads: [wheel(1, 1, { radius: 0.1, pressure: 1e6 })] }, /loads\[0\]: .*exactly one/],
  [{ loads: [{ ...wheel(1, 1), force: '1,500 kN' }] }, /force: .*two ways/],
  [{ probes: [{ x: 1, y: 4 }] }, /probes\[0\]: .*off the slabs/],
  [{ format: 2 }, /format: .*newer release/],
  [{ kind: 'slab' }, /kind: Choose one of/],
])('%j names the field and the cause', (changes, pattern) => {
  expect(firstProblem(changes)).toMatch(pattern)
})

test('another decimal comma in the case settles an ambiguous one', () => {
  const draft = slabsCase([4], [3], {
    ...layer({ thickness: '0,2 m' }),
    loads: [{ ...wheel(1, 1), force: '1,500 kN' }],
  })
  expect(valueOf(parseCase(draft)).loads[0].force).toBe(1500)
})

test.each([
  ['slabs', (count) => ({ layout: { columns: many(count, 4), rows: [3] } }), 2500],
  ['rows of 50 slabs', (count) => ({ layout: { columns: many(50, 4), rows: many(count, 3) } }), 50],
  ['loads', (count) => ({ loads: many(count, wheel(1, 1)) }), 5000],
  ['probes', (count) => ({ probes: many(count, { x: 1, y: 1 }) }), 5000],
  ['supports', (count) => ({ supports: many(count, { x: 1, y: 1 }) }), 2000],
  ['layers', (count) => ({ section: { layers: many(count, concrete) } }), 10],
  ['zones', (count) => ({ ground: { modulus: 5e7, zones: many(count, { x: [0, 1], y: [0, 1], modulus: 0 }) } }), 200],
])('the limit on %s holds from both sides', (_, changes, limit) => {
  expect(parseCase(slabsCase([4], [3], changes(limit))).ok).toBe(true)
  expect(parseCase(slabsCase([4], [3], changes(limit + 1))).failure.problems[0].message.code).toMatch(/tooMany/)
})

const drafts = [...Object.values(examples), ...Object.values(kinds).map(({ starter }) => starter)]

test('any one value spoilt in any example is accepted or explained in both languages', async () => {
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, 0, -1, 1e300, '', '5 kg', [], {}, [[]], [{}]),
  )
  const property = fc.property(fc.constantFrom(...drafts), fc.nat(), junk, (draft, pick, value) => {
    const spoilt = structuredClone(draft)
    const places = [...walk(fieldsOf(draft.kind), draft)].slice(1)
    const { path } = places[pick % places.length]
    valueAt(spoilt, path.slice(0, -1))[path.at(-1)] = value
    const outcome = parseCase(spoilt)
    for (const { message } of outcome.ok ? [] : outcome.failure.problems) {
      for (const language of ['en', 'ru'])
        expect(translate(message, { language, units: 'si' })).not.toMatch(/NaN|undefined|Infinity|^$/)
    }
  })
  await fc.assert(property, { seed: 11, numRuns: 3000 })
})
