import { expect, test } from 'vitest'
import { bendingUnder, footprintOn, pointDeflection } from '@main/mechanics/layered/zhemochkin/infinite-plate'
import { compositeRule, gaussLegendre } from '@main/numerics/quadrature'
import { refusalOf, solve } from '../../support/cases'
import { expectNear } from '../../support/near'
import { concrete, rigid, sevenSlabs, slabs, wheel } from './cases'

const patient = 120_000
const quickly = (draft) => solve({ ...draft, method: 'zhemochkin' }, { preview: true })
const winkler = { model: 'winkler', modulus: 5e7 }

test('the closed forms for a loaded area agree with quadrature and with differences', () => {
  const footprint = { shape: 'rectangle', x: 1, y: 1, size: [2, 1], heading: 0, force: 2 }
  const areas = [footprintOn(footprint, { x: [0.5, 9], y: [0, 9] })]
  const [x, y] = [
    [0.5, 0.8, 2],
    [0.5, 1.2, 1.5],
  ].map((breaks) => compositeRule(breaks, gaussLegendre(12)))
  let sum = 0
  x.points.forEach((atX, i) =>
    y.points.forEach(
      (atY, j) => (sum += x.weights[i] * y.weights[j] * pointDeflection({ x: atX, y: atY }, { x: 0.8, y: 1.2 })),
    ),
  )
  const { deflection, slope, curvature } = bendingUnder(areas, { x: 0.8, y: 1.2 })
  const step = 1e-3
  const w = (i, j) => bendingUnder(areas, { x: 0.8 + i * step, y: 1.2 + j * step }).deflection
  expectNear(deflection, sum, 1e-5)
  expectNear(slope.y, (w(0, 1) - w(0, -1)) / (2 * step), 1e-4)
  expectNear(curvature.x, -(w(1, 0) - 2 * deflection + w(-1, 0)) / step ** 2, 1e-4)
  expectNear(curvature.y, -(w(0, 1) - 2 * deflection + w(0, -1)) / step ** 2, 1e-4)
  expectNear(curvature.xy, -(w(1, 1) - w(1, -1) - w(-1, 1) + w(-1, -1)) / (4 * step ** 2), 1e-4)
})

test("one cell settles as Boussinesq's solution says for the centre of a square", () => {
  const [slab] = quickly(slabs({ cells: [1, 1], rigidSlabs: true, loads: [wheel(1.5, 1.5)] })).slabs
  expectNear(slab.settlement, (4 * Math.asinh(1) * 5e4 * (1 - 0.3 ** 2)) / (Math.PI * 3e7 * 3), 1e-5)
})

test('a rigid slab on Winkler ground settles and tilts as statics says', () => {
  const { slabs: movements, cells } = quickly(
    slabs({ ground: winkler, cells: [6, 4], rigidSlabs: true, loads: [wheel(2, 1.2)] }),
  )
  const inertia = (count) => (3 ** 4 / 12) * (1 - 1 / count ** 2)
  expectNear(movements[0].settlement, 5e4 / (5e7 * 9), 1e-8)
  expectNear(movements[0].slopeX, (5e4 * 0.5) / (5e7 * inertia(6)), 1e-8)
  expectNear(movements[0].slopeY, (5e4 * -0.3) / (5e7 * inertia(4)), 1e-8)
  expectNear(
    cells.reduce((sum, { force, x }) => sum + force * x, 0),
    5e4 * 2,
    1e-8,
  )
})

test(
  'far from the edges it gives what the plate method gives',
  () => {
    const draft = slabs({
      layout: { columns: [9], rows: [9] },
      ground: winkler,
      loads: [wheel(4.5, 4.5)],
      cells: [22, 22],
    })
    const { plate, zhemochkin } = solve(draft).comparison
    expectNear(zhemochkin.maxDeflection, plate.maxDeflection, 0.005)
    expectNear(zhemochkin.maxMoment, plate.maxMoment, 0.01)
  },
  patient,
)

test(
  'stiff unequal slabs with redundant hinges, a void and curling agree with the plate method',
  () => {
    const draft = slabs({
      layout: { columns: [3, 2], rows: [2, 2.5] },
      section: { layers: [{ ...rigid.layers[0], thickness: 0.3, modulus: 1e13 }] },
      ground: { ...winkler, zones: [{ x: [0, 1], y: [0, 1], modulus: 0 }] },
      joints: { type: 'pins', offsets: [0, 2], stiffness: 1e8 },
      supports: [{ x: 5, y: 0 }],
      loads: [wheel(2.9, 1)],
      selfWeight: true,
      liftOff: true,
      temperatureDifference: -3,
      cells: [12, 12],
    })
    const { plate, zhemochkin } = solve(draft).comparison
    for (const part of ['settlements', 'shears', 'reactions']) {
      const absolute = 0.015 * Math.max(...plate[part].map(Math.abs))
      plate[part].forEach((value, index) => expectNear(zhemochkin[part][index], value, 0, { absolute, label: part }))
    }
  },
  patient,
)

test('rigid hinges that meet at one corner share their load symmetrically', () => {
  const layout = { columns: [3, 3], rows: [3, 3] }
  const { pins, summary } = quickly(
    slabs({ layout, cells: [5, 5], joints: { type: 'pins', offsets: [0, 3] }, loads: [wheel(2.5, 2.5)] }),
  )
  const shearsOf = (direction) =>
    pins
      .filter((pin) => pin.direction === direction)
      .map(({ shear }) => shear)
      .sort((a, b) => a - b)
  shearsOf('betweenRows').forEach((shear, index) => expectNear(shearsOf('betweenColumns')[index], shear, 1e-4))
  expectNear(summary.totalReaction, 5e4, 1e-8)
})

test(
  'it is shown beside the plate method, and says that it ignores the free edges',
  () => {
    const { comparison, warnings, summary } = solve({ ...sevenSlabs, method: 'zhemochkin', accuracy: 'draft' })
    expectNear(comparison.zhemochkin.settlements[0], 3.49e-3, 0.005)
    expectNear(comparison.plate.settlements[0], 3.96e-3, 0.005)
    expect(summary.errorEstimate).toBeGreaterThan(0.01)
    expect(warnings.map(({ code }) => code)).toContain('warning.zhemochkinEdges')
  },
  patient,
)

test('it gives no verdict, since it would pass a slab that fails at its edge', () => {
  const section = { layers: [{ ...concrete, flexuralStrength: 1.8e6 }] }
  const draft = slabs({ section, ground: winkler, loads: [wheel(1.5, 0.2)], accuracy: 'draft' })
  const { layers, verdict } = solve({ ...draft, method: 'zhemochkin' })
  expect(layers[0].maxBottomStress).toBeLessThan(1.8e6)
  expect(solve(draft).verdict.passes).toBe(false)
  expect(verdict).toBeUndefined()
})

test.each([6, 22])('its error estimate for %i cells each way is the error of a rigid square punch', (count) => {
  const draft = slabs({ cells: [count, count], rigidSlabs: true, loads: [wheel(1.5, 1.5)], accuracy: 'draft' })
  const { summary, slabs: movements } = solve({ ...draft, method: 'zhemochkin' })
  const exact = (0.868 * 5e4 * (1 - 0.3 ** 2)) / (3e7 * 3)
  expectNear(summary.errorEstimate, 1 - exact / movements[0].settlement, 0.15)
})

test.each([
  [{ joints: { type: 'hinged' } }, 'input', 'invalid.zhemochkinJoint', 'joints.type'],
  [
    { joints: { betweenColumns: { type: 'continuous' } } },
    'input',
    'invalid.zhemochkinJoint',
    'joints.betweenColumns.type',
  ],
  [{ cells: [200, 200] }, 'input', 'invalid.zhemochkinSize', 'cells'],
  [{ roll: {} }, 'input', 'invalid.rollNeedsPlate', 'roll'],
  [{ method: 'plate', rigidSlabs: true }, 'input', 'invalid.rigidNeedsZhemochkin', 'rigidSlabs'],
  [{ cells: [2, 2], liftOff: true }, 'noSolution', 'failure.zhemochkinUnstable', 'cells'],
])('refuses %j', (changes, kind, code, path) => {
  const draft = slabs({ layout: { columns: [3, 3], rows: [3] }, loads: [wheel(0.3, 0.3)], method: 'zhemochkin' })
  expect(refusalOf({ ...draft, ...changes })).toEqual({ kind, code, path })
})
