import { expect, test } from 'vitest'
import { parseCase } from '@shared/kinds'
import { roadInputs, roadSchema, starterRoad } from '@shared/kinds/slabs/layered/road'
import { validate } from '@shared/schema/validate'
import { refusalOf, solve } from '../../support/cases'
import { expectNear } from '../../support/near'
import { halfSpace, rigid, slabs, wheel } from './cases'

const patient = 120_000
const winkler = { model: 'winkler', modulus: 5e7 }

test(
  'on a rigid slab the envelope is that of statics, and what overhangs carries nothing',
  () => {
    const loads = [{ type: 'wheel', x: 1, y: 1.5, force: 5e4, size: [0.4, 0.4] }]
    const settlementAtEnd = (load, lever) => (load / (5e7 * 9)) * (1 + (6 * lever) / 3)
    const rolled = (roll) => solve(slabs({ section: rigid, ground: winkler, loads, roll, accuracy: 'draft' })).envelope
    const { peaks, stations, shifts } = rolled({})
    expect(shifts).toEqual([-1, 2])
    expectNear(peaks.maxDeflection.value, settlementAtEnd(5e4, 1.3), 1e-3)
    expectNear(stations[0].minDeflection, settlementAtEnd(5e4, -1.3), 1e-3)
    expectNear(rolled({ x: [2, 2] }).peaks.maxDeflection.value, settlementAtEnd(2.5e4, 1.4), 1e-3)
  },
  patient,
)

test(
  'the envelope of a hinged chain is symmetric, and holds every static position',
  () => {
    const vehicle = { wheels: [-0.5, 0.5].map((y) => ({ x: 0, y })), wheelLoad: 5e4, tyrePressure: 4e5 }
    const at = (x) =>
      slabs({
        layout: { columns: [2, 2], rows: [2] },
        ground: { ...halfSpace, bedding: { thickness: 0.2, modulus: 5e7, poisson: 0.25 } },
        joints: { type: 'pins', offsets: [0.3, 1.7] },
        loads: [{ type: 'vehicle', x, y: 1, vehicle }],
        selfWeight: true,
        liftOff: true,
        accuracy: 'draft',
      })
    const rolled = solve({ ...at(1), roll: {} })
    const { peaks, layers, stations, pins, errorEstimate } = rolled.envelope
    expect(peaks.maxMoment.value).toBeGreaterThanOrEqual(rolled.summary.maxMoment)
    expect(layers[0].maxBottomStress).toBeGreaterThanOrEqual(rolled.layers[0].maxBottomStress)
    stations.forEach((station, index) => expectNear(station.maxDeflection, stations.at(-1 - index).maxDeflection, 0.01))
    expectNear(pins[0].maxShear, -pins[0].minShear, 0.02)
    expectNear(solve(at(1 + peaks.maxMoment.shift)).summary.maxMoment, peaks.maxMoment.value, errorEstimate)
    for (const x of [0.37, 1.21, 1.77]) {
      const { summary, pins: hinges } = solve(at(x))
      expect(summary.maxMoment).toBeLessThan(1.005 * peaks.maxMoment.value)
      expect(summary.maxDeflection).toBeLessThan(1.005 * peaks.maxDeflection.value)
      expect(hinges[0].shear).toBeLessThan(1.005 * peaks.maxShear.value)
    }
  },
  patient,
)

test.each([
  [{ loads: [], roll: {} }, 'invalid.nothingToRoll'],
  [
    { layout: { columns: [400], rows: [3] }, ground: winkler, loads: [wheel(1, 1)], roll: { step: 0.01 } },
    'invalid.tooManyPositions',
  ],
])(
  'refuses to roll %j',
  (changes, code) => {
    expect(refusalOf(slabs(changes))).toEqual({ kind: 'input', code, path: 'roll' })
  },
  patient,
)

test('the road template makes a valid case, and refuses an axle wider than the road', () => {
  const names = { stone: 'a', sand: 'b', soil: 'c', axle: 'd' }
  const road = { ...starterRoad, supportedEnds: true, sand: { ...starterRoad.sand, thickness: 0 } }
  const { value } = parseCase(slabs(roadInputs(road, names)))
  expect(value.supports).toHaveLength(8)
  expect(value.ground.layers.map(({ name }) => name)).toEqual(['c'])
  expect(value.joints.betweenColumns.offsets).toEqual([0.3, 1.7])
  expect(validate(roadSchema, { ...road, rows: 1 }).failure.problems[0].message.code).toBe('invalid.axleTooWide')
})
