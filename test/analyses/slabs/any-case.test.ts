import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { failureOf } from '@shared/failure'
import { refusalOf, solve } from '../../support/cases'
import { expectNear } from '../../support/near'
import { concrete, slabsCase, subgradeModulus, wheel } from '../../support/slabs'

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000)
const sizes = fc.array(between(1, 6), { minLength: 1, maxLength: 2 })
const layer = fc
  .record({ thickness: between(0.08, 0.4), modulus: between(2e9, 4e10), poisson: between(0, 0.35) })
  .map((own) => ({ ...concrete, ...own }))
const joint = fc.constantFrom(
  { type: 'free' },
  { type: 'hinged' },
  { type: 'continuous' },
  { type: 'shear', stiffness: 1e8 },
  { type: 'pins', offsets: [0, 0.7] },
  { type: 'dowels', diameter: 0.025, spacing: 0.5 },
)
const share = fc.record({ x: between(0, 1), y: between(0, 1) })

const anyCase = fc
  .record({
    columns: sizes,
    rows: sizes,
    section: fc.record({ layers: fc.array(layer, { minLength: 1, maxLength: 3 }), bonded: fc.boolean() }),
    joints: fc.record({ betweenColumns: joint, betweenRows: joint }),
    wheels: fc.array(share, { maxLength: 2 }),
    supports: fc.array(share, { maxLength: 1 }),
    zones: fc.array(fc.record({ x: between(0.1, 1), y: between(0.1, 1), modulus: fc.constantFrom(0, 1e7, 2e8) }), {
      maxLength: 1,
    }),
    selfWeight: fc.boolean(),
    liftOff: fc.boolean(),
    temperatureDifference: fc.constantFrom(0, 12, -12),
  })
  .map(({ columns, rows, wheels, supports, zones, ...rest }) => {
    const [width, depth] = [columns, rows].map((list) => list.reduce((sum, size) => sum + size))
    return slabsCase(columns, rows, {
      ...rest,
      accuracy: 'draft',
      loads: wheels.map(({ x, y }) => wheel(0.15 + x * (width - 0.3), 0.15 + y * (depth - 0.3))),
      supports: supports.map(({ x, y }) => ({ x: x * width, y: y * depth })),
      ground: {
        modulus: subgradeModulus,
        zones: zones.map(({ x, y, modulus }) => ({ x: [0, x * width], y: [0, y * depth], modulus })),
      },
    })
  })

test('any case is in equilibrium, or has a void and is told that it has none', async () => {
  const property = fc.property(anyCase, (draft) => {
    let summary
    try {
      summary = solve(draft, { fields: true }).summary
    } catch (error) {
      expect(failureOf(error).problems[0].message.code).toBe('failure.noEquilibrium')
      expect(draft.ground.zones[0].modulus).toBe(0)
      return
    }
    expectNear(summary.totalReaction, summary.totalLoad, 1e-5, { absolute: 0.5 })
  })
  await fc.assert(property, { seed: 7, numRuns: 25, endOnFailure: true })
})

test('a slab that tips into a void has no equilibrium', () => {
  const ground = { modulus: subgradeModulus, zones: [{ x: [2, 4], y: [0, 4], modulus: 0 }] }
  const draft = slabsCase([4], [4], { ground, liftOff: true, selfWeight: true, loads: [wheel(3.5, 2)] })
  expect(refusalOf(draft)).toMatchObject({ kind: 'noSolution', code: 'failure.noEquilibrium' })
  expect(solve({ ...draft, loads: [wheel(1, 2)] }).summary.contactRatio).toBeLessThan(0.5)
})

test.each([
  ['a wheel', { loads: [wheel(5, 5)] }],
  ['curling alone', { temperatureDifference: -10 }],
])('weightless hinged slabs that lift under %s are solved, with a warning', (_, loading) => {
  const { summary, warnings } = solve(
    slabsCase([4, 4, 4], [4, 4], { ...loading, liftOff: true, joints: { type: 'hinged' }, accuracy: 'draft' }),
  )
  expectNear(summary.totalReaction, summary.totalLoad, 1e-4, { absolute: 1 })
  expect(warnings.map(({ code }) => code)).toContain('warning.weightless')
})

test.each([
  ['warning.thickSlab', { section: { layers: [{ ...concrete, thickness: 0.9 }] } }],
  [
    'warning.largeDeflection',
    { section: { layers: [{ thickness: 0.008, modulus: 2.1e11, poisson: 0.3 }] }, ground: { modulus: 5e6 } },
  ],
  ['warning.weightless', { liftOff: true }],
  ['warning.smallLoad', { loads: [{ ...wheel(4, 4), force: 50 }] }],
])('%s is given when it applies, and only then', (code, changes) => {
  const codes = (more) =>
    solve(slabsCase([8], [8], { loads: [wheel(4, 4)], accuracy: 'draft', ...more })).warnings.map(
      (warning) => warning.code,
    )
  expect(codes(changes)).toContain(code)
  expect(codes({})).toEqual([])
})

test('a model too large for memory is refused before it is built', () => {
  const loads = Array.from({ length: 1000 }, (_, index) =>
    wheel(0.5 + 0.4 * index, 0.5 + ((index * 37) % 400), { radius: 0.01 }),
  )
  expect(refusalOf(slabsCase([500], [500], { loads }))).toMatchObject({ kind: 'input', code: 'invalid.modelTooLarge' })
})
