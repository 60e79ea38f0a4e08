import besselj1 from '@stdlib/math-base-special-besselj1'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { cellAxis } from '@main/mechanics/layered/cells'
import { groundFlexibility } from '@main/mechanics/layered/flexibility'
import { settlementKernel } from '@main/mechanics/layered/gaussians'
import { equivalentModulus, layersCompliance } from '@main/mechanics/layered/transform'
import { compositeRule, gaussLegendre } from '@main/numerics/quadrature'
import { expectNear } from '../../support/near'

const halfSpace = ({ modulus, poisson }, waveNumber) => (2 * (1 - poisson ** 2)) / (modulus * waveNumber)
const layered = (...layers) => ({ model: 'layered', layers })
const power = (from, to) => fc.integer({ min: 100 * from, max: 100 * to }).map((value) => 10 ** (value / 100))
const poisson = fc.constantFrom(0, 0.2, 0.35, 0.49, 0.5)
const layer = fc.record({ modulus: power(7, 10), poisson, thickness: power(-3, 1) })
const seeded = { seed: 5, numRuns: 200 }

function kogan(top, base, t) {
  const [n1, n0] = [top.poisson, base.poisson]
  const m = (top.modulus * (1 + n0)) / (base.modulus * (1 + n1))
  const M = (3 + m - 4 * n1) * (4 * m * n0 - 1 - 3 * m)
  const L = (1 - m) * (3 - 3 * m - 4 * n1 + 4 * m * n0)
  const N = (1 - m) * (1 + 3 * m - 4 * m * n0)
  const S = 2 * ((1 - m) * (5 + 3 * m) + 4 * n1 * (m - 3 + 2 * n1) + 4 * m * n0 * (1 + m - 2 * n1))
  const e = Math.exp(-2 * t)
  return (M + 4 * N * t * e + L * e * e) / (M - (4 * N * t * t + S) * e - L * e * e)
}

describe('the transform', () => {
  test("equals Kogan's closed form for two layers", () => {
    const property = fc.property(layer, layer, power(-3, 3), (top, base, waveNumber) => {
      const expected = halfSpace(top, waveNumber) * kogan(top, base, waveNumber * top.thickness)
      expectNear(layersCompliance([top, base], waveNumber), expected, 1e-8)
    })
    return fc.assert(property, seeded)
  })

  test("equals Boussinesq's when the layers are alike", () => {
    const property = fc.property(layer, fc.array(power(-4, 3)), power(-4, 4), (soil, thicknesses, waveNumber) => {
      const layers = [...thicknesses.map((thickness) => ({ ...soil, thickness })), soil]
      expectNear(layersCompliance(layers, waveNumber), halfSpace(soil, waveNumber), 1e-11)
    })
    return fc.assert(property, seeded)
  })

  test('does not change when a layer is cut in two', () => {
    const property = fc.property(layer, layer, layer, power(-3, 3), (top, middle, base, waveNumber) => {
      const parts = [0.3, 0.7].map((share) => ({ ...middle, thickness: share * middle.thickness }))
      const whole = layersCompliance([top, middle, base], waveNumber)
      expectNear(layersCompliance([top, ...parts, base], waveNumber), whole, 1e-9)
    })
    return fc.assert(property, seeded)
  })

  test('gives a half-space the modulus with the same characteristic length', () => {
    const length = Math.cbrt((2 * 2e7 * (1 - 0.3 ** 2)) / 4e7)
    expectNear(equivalentModulus(layered({ modulus: 4e7, poisson: 0.3 }), 2e7), 2e7 / length ** 4, 1e-9)
  })
})

describe('the settlement kernel', () => {
  /** Under the centre of a unit pressure on a circle: Boussinesq's part in closed form, the rest by quadrature. */
  function byHankel(layers, radius) {
    const top = 15 / layers[0].thickness
    const breaks = [0]
    for (let at = 1e-7; at < top; at += Math.min(at / 2, 2 / radius)) breaks.push(at)
    const { points, weights } = compositeRule(breaks, gaussLegendre(6))
    const rest = (at) => (layersCompliance(layers, at) - halfSpace(layers[0], at)) * besselj1(at * radius)
    return radius * (halfSpace(layers[0], 1) + points.reduce((sum, at, index) => sum + weights[index] * rest(at), 0))
  }

  test('settles a loaded circle as the inverse transform does', () => {
    const thick = fc.record({ modulus: power(7, 10), poisson, thickness: power(-2, 1) })
    const property = fc.property(fc.array(thick, { minLength: 1, maxLength: 4 }), power(-1, 0.5), (layers, radius) => {
      const { springs, bells, constant } = settlementKernel(layered(...layers), 0.01, 5)
      const volumes = bells.map(({ width, height }) => -height * width ** 2 * Math.expm1(-((radius / width) ** 2)))
      const settlement = springs + Math.PI * volumes.reduce((sum, volume) => sum + volume, constant * radius ** 2)
      expectNear(settlement, byHankel(layers, radius), 2e-4)
    })
    return fc.assert(property, { ...seeded, numRuns: 60 })
  })
})

describe('the flexibility of the contact cells', () => {
  const graded = (from, to, count) =>
    cellAxis(
      Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * (1 - Math.cos((Math.PI * i) / count))) / 2),
    )
  const dot = (first, second) => first.reduce((sum, value, index) => sum + value * second[index], 0)
  const times = (flexibility, forces) => {
    const settlements = new Float64Array(forces.length)
    flexibility.apply(forces, settlements)
    return settlements
  }
  const twoSlabs = [
    { x: graded(0, 2, 12), y: graded(0, 3, 14) },
    { x: graded(2, 7, 17), y: graded(0, 3, 9) },
  ]

  test('gives the mean settlement of a loaded rectangle on a half-space', () => {
    const flexibility = groundFlexibility(layered({ modulus: 1, poisson: 0 }), twoSlabs)
    const [a, b] = [7, 3]
    const logarithms = a * b * (a * Math.asinh(b / a) + b * Math.asinh(a / b))
    const exact = (2 / Math.PI) * (logarithms + (a ** 3 + b ** 3 - Math.hypot(a, b) ** 3) / 3)
    expectNear(dot(flexibility.areas, times(flexibility, flexibility.areas)), exact, 2e-5)
  })

  test('is symmetric and positive', () => {
    const property = fc.property(layer, layer, fc.nat(100), (top, base, phase) => {
      const flexibility = groundFlexibility(layered(top, base), twoSlabs)
      const [first, second] = [1, 0.01].map((wave) =>
        flexibility.areas.map((_, at) => Math.sin(wave * at * at + phase)),
      )
      const [one, other] = [first, second].map((forces) => times(flexibility, forces))
      expect(dot(first, one)).toBeGreaterThan(0)
      expectNear(dot(second, one), dot(first, other), 0, { absolute: 1e-9 * dot(first, one) })
    })
    return fc.assert(property, { ...seeded, numRuns: 10 })
  })
})
