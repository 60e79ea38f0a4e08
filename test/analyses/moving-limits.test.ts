import { expect, test } from 'vitest'
import { smallCases } from '../support/moving-cases'
import { admissionOf } from '../support/variants'

const { interior, corner, beam, pass, blow } = smallCases
const list = (length, item) => Array.from({ length }, (_, index) => item(index))
const wheels = (count) => list(count, (index) => ({ x: index % 8, y: index >> 3 }))
const truck = (count) => ({ wheels: wheels(count), wheelLoad: 2e4, tyrePressure: 7e5 })
const floor = { ...corner, positions: ['interior'] }
const withFleet = (count, vehicle, others) => ({
  ...floor,
  traffic: interior.traffic,
  fleet: list(count, () => ({ vehicle, passesPerDay: 1, ...others })),
})

const stiffness = (3e10 * 0.2 ** 3) / (12 * 0.96)
const length = (stiffness / 5e7) ** 0.25
const critical = Math.sqrt((2 * Math.sqrt(5e7 * stiffness)) / (480 + 600))
const around = (limit) => [0.999 * limit, 1.001 * limit]

test.each([
  ['the speed on a floor', around(critical), 'invalid.floor.criticalSpeed', (speed) => ({ ...floor, speed })],
  [
    'wheels',
    [64, 65],
    'invalid.tooManyWheels',
    (count) => ({ ...floor, loads: [{ type: 'vehicle', x: 0, y: 0, vehicle: truck(count) }] }),
  ],
  [
    'the size of a load',
    around(60 * length),
    'invalid.floor.hugeFootprint',
    (across) => ({ ...floor, loads: [{ type: 'area', x: [0, 0.6 * across], y: [0, 0.8 * across], pressure: 1e4 }] }),
  ],
  ['other trucks', [12, 13], 'invalid.tooMany', (count) => withFleet(count, truck(2))],
  [
    'load cycles',
    around(1e11),
    'invalid.floor.tooManyCycles',
    (cycles) => ({ ...floor, traffic: { axles: 10, passesPerDay: cycles / 2.5e5, daysPerYear: 250, years: 100 } }),
  ],
  // The slabs reach 3.5 l beyond the wheel, which makes 10 × 20 of them, or 10 × 21.
  [
    'slabs around a truck',
    [9.99, 10.01],
    'invalid.floor.tooManySlabs',
    (count) => ({
      ...corner,
      loads: [{ type: 'wheel', x: 0, y: 0, force: 5e4, radius: 0.05 }],
      slabSize: [0.62, (3.5 * length + 0.1) / count],
    }),
  ],
  [
    'the work on a floor',
    [1, 2],
    'invalid.floor.tooMuchWork',
    (count) => withFleet(count, truck(64), { speed: 0.95 * critical }),
  ],
  [
    'the length of a beam',
    around(300 * (6e6 / 1e9) ** 0.25),
    'invalid.beamTooLong',
    (own) => ({ ...beam, length: own, ground: { modulus: 1e9 } }),
  ],
  ['the duration of an impact', around(60), 'invalid.durationTooLong', (duration) => ({ ...beam, duration })],
  ['times', [12, 13], 'invalid.tooMany', (count) => ({ ...beam, times: list(count, () => 0.01) })],
  ['rise times', [30, 31], 'invalid.tooMany', (count) => ({ ...beam, riseTimes: list(count, () => 0.01) })],
  [
    'points of a pulse',
    [2000, 2001],
    'invalid.tooMany',
    (count) => ({
      ...beam,
      pulse: { shape: 'table', position: 1, points: list(count, (index) => ({ time: index / 1e4, force: index })) },
    }),
  ],
  ['the duration of a blow', around(20), 'invalid.durationTooLong', (duration) => ({ ...blow, duration })],
  [
    'the length of a path',
    around(1e4 * Math.sqrt(0.1)),
    'invalid.pathTooLong',
    (x) => ({ ...pass, path: { from: { x: 0, y: 0.3 }, to: { x, y: 0.3 } } }),
  ],
  // The coarsest run steps by a tenth of the period of bounce, and a small model counts as 500 unknowns.
  [
    'the work of a pass',
    [0.99, 1.01].map((share) => (share * 3e8) / 500),
    'invalid.passTooLong',
    (steps) => ({
      ...blow,
      ground: { modulus: 1e8 },
      pulse: { ...blow.pulse, rise: 0.1, fall: 1 },
      duration: (steps * 2 * Math.PI * Math.sqrt(480 / 1e8)) / 10,
    }),
  ],
])('the limit on %s holds from both sides', (_, sides, code, caseWith) => {
  expect(sides.map((value) => admissionOf(caseWith(value)))).toEqual(['accepted', code])
})
