import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { modulusWithin } from '@main/mechanics/winkler'
import { winklerGroundSchema } from '@shared/parts/winkler-ground'
import { refusalOf, solve } from '../../support/cases'
import { expectNear } from '../../support/near'
import { slabsCase, wheel } from '../../support/slabs'

const everywhere = { x: [-100, 100], y: [-100, 100] }
const mapOf = (ground) => modulusWithin(winklerGroundSchema.parse(ground), everywhere)
const uniform = (x, y, subgradeModulus) => ({ x, y, layers: [{ thickness: 8, subgradeModulus }] })

test('deformation moduli act as springs in series, down to the stated depth', () => {
  const layers = [
    { thickness: 2, modulus: '40 MPa', poisson: 0 },
    { thickness: 9, modulus: '20 MPa', poisson: 0.25 },
  ]
  expectNear(mapOf({ surveyDepth: 5, boreholes: [{ x: 0, y: 0, layers }] })(3, 3), 1 / (2 / 40e6 + 3 / 24e6), 1e-12)
})

test('of two equal layers, the upper has three quarters of the weight', () => {
  const layers = [
    { thickness: 2, subgradeModulus: 8e7 },
    { thickness: 2, subgradeModulus: 4e7 },
  ]
  expectNear(mapOf({ surveyDepth: 4, boreholes: [{ x: 0, y: 0, layers }] })(0, 0), 7e7, 1e-12)
})

test('maps pass through their data and never overshoot them', async () => {
  const row = fc.array(fc.integer({ min: 1e6, max: 2e8 }), { minLength: 4, maxLength: 4 })
  const place = fc.double({ min: -2, max: 12, noNaN: true })
  const property = fc.property(fc.array(row, { minLength: 3, maxLength: 3 }), place, place, (values, x, y) => {
    const grid = { x: [0, 1, 7, 8], y: [0, 6, 7], values }
    const boreholes = grid.y.flatMap((atY, j) => grid.x.map((atX, i) => uniform(atX, atY, values[j][i])))
    for (const map of [mapOf({ grid }), mapOf({ boreholes, surveyDepth: 5 })]) {
      expectNear(map(7, 6), values[1][2], 1e-9)
      expect(map(x, y)).toBeLessThanOrEqual(Math.max(...values.flat()) * (1 + 1e-12))
      expect(map(x, y)).toBeGreaterThanOrEqual(Math.min(...values.flat()) * (1 - 1e-12))
    }
  })
  await fc.assert(property, { seed: 3 })
})

test('a grid that samples a lens gives the lens’s result', () => {
  const lines = Array.from({ length: 13 }, (_, index) => index / 2)
  const values = lines.map((y) =>
    lines.map((x) => 5e7 - 3e7 * Math.sin((Math.PI * x) / 6) * Math.sin((Math.PI * y) / 6)),
  )
  const grounds = [
    { grid: { x: lines, y: lines, values } },
    { modulus: 5e7, lenses: [{ x: [0, 6], y: [0, 6], modulus: 2e7 }] },
  ]
  const [byGrid, byLens] = grounds.map(
    (ground) => solve(slabsCase([6], [6], { ground, loads: [wheel(2.7, 3.2)] })).summary,
  )
  expectNear(byGrid.maxDeflection, byLens.maxDeflection, 0.003)
})

test.each([
  [{}, 'invalid.missing', 'ground.modulus'],
  [{ modulus: 5e7, surveyDepth: 5, boreholes: [uniform(0, 0, 5e7)] }, 'invalid.modulusTwice', 'ground.modulus'],
  [{ surveyDepth: 9, boreholes: [uniform(0, 0, 5e7)] }, 'invalid.boreholeShallow', 'ground.boreholes[0].layers'],
  [
    { surveyDepth: 5, boreholes: [{ x: 0, y: 0, layers: [{ thickness: 8, modulus: 2e7 }] }] },
    'invalid.boreholeModuli',
    'ground.boreholes[0].layers[0].poisson',
  ],
  [{ grid: { x: [0, 1], y: [0], values: [[5e7]] } }, 'invalid.gridShape', 'ground.grid.values'],
  [{ grid: { x: [1, 0], y: [0], values: [[5e7, 5e7]] } }, 'invalid.gridOrder', 'ground.grid.x[1]'],
])('the ground %j is refused', (ground, code, path) => {
  expect(refusalOf(slabsCase([4], [4], { ground }))).toEqual({ kind: 'input', code, path })
})
