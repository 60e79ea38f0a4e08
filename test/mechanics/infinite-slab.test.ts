import besselj1 from '@stdlib/math-base-special-besselj1'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { criticalSpeed, peakMoment, responseField } from '@main/mechanics/infinite-slab'
import { principal } from '@main/mechanics/section'
import { decayingKelvin, growingKelvin } from '@main/numerics/kelvin'
import { compositeRule, gaussLegendre } from '@main/numerics/quadrature'
import { rotate } from '@shared/geometry/shapes'
import { expectNear } from '../support/near'

const slab = { stiffness: 1, poisson: 0.2, subgradeModulus: 1 }
const at = (ratio, heading = 0) => ({ speed: ratio * criticalSpeed(slab, 1), massPerArea: 1, heading })
const circle = (radius, x = 0, y = 0, force = 1) => ({ shape: 'circle', radius, x, y, force })
const rectangle = (size, heading = 0, x = 0, y = 0) => ({ shape: 'rectangle', size, heading, x, y, force: 1 })
const origin = { x: 0, y: 0 }
const listed = ({ deflection, moment }) => [deflection, moment.x, moment.y, moment.xy]
const evenRule = (from, to, panels) =>
  compositeRule(
    Array.from({ length: panels + 1 }, (_, index) => from + ((to - from) * index) / panels),
    gaussLegendre(8),
  )

function expectSame(actual, expected, tolerance) {
  const absolute = tolerance * Math.max(...expected.map(Math.abs))
  expected.forEach((value, index) => expectNear(actual[index], value, 0, { absolute, label: `component ${index}` }))
}

/** The whole Fourier integral in polar wave numbers, with no closed form taken out. */
function byFourier(load, ratio, { x, y }) {
  const [radial, turns] = [evenRule(0, 120, 480), 400]
  const sinc = (z) => (z ? Math.sin(z) / z : 1)
  const sum = [0, 0, 0, 0]
  for (let turn = 0; turn < turns; turn++) {
    const angle = (Math.PI * (turn + 0.5)) / turns
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
    const local = rotate({ x: cos / 2, y: sin / 2 }, -load.heading)
    let [plain, bending] = [0, 0]
    radial.points.forEach((s, index) => {
      const transform = load.size
        ? sinc(s * local.x * load.size[0]) * sinc(s * local.y * load.size[1])
        : (2 * besselj1(s * load.radius)) / (s * load.radius)
      const wave = Math.cos(s * (x * cos + y * sin)) * Math.exp(-((s / 80) ** 8))
      const term = (radial.weights[index] * s * transform * wave) / (1 + s ** 4 - 2 * (ratio * s * cos) ** 2)
      plain += term / (2 * Math.PI * turns)
      bending += (term * s * s) / (2 * Math.PI * turns)
    })
    sum[0] += plain
    sum[1] += bending * (cos * cos + 0.2 * sin * sin)
    sum[2] += bending * (sin * sin + 0.2 * cos * cos)
    sum[3] += bending * 0.8 * cos * sin
  }
  return sum
}

/** A point load's deflection with the integral over β taken by residues, which converges fast off the x axis. */
function byResidues(ratio, { x, y }) {
  const { points, weights } = evenRule(0, 12, 600)
  return points.reduce((sum, alpha, index) => {
    const square = 1 - 2 * (ratio * alpha) ** 2
    const mu = Math.sqrt(Math.abs(square))
    const wave = (root) => Math.exp(-root * y) / root
    const [size, phase] = [Math.hypot(alpha ** 2, mu) ** 0.5, Math.atan2(mu, alpha ** 2) / 2]
    const line =
      square < 0
        ? (wave(Math.sqrt(alpha ** 2 - mu)) - wave(Math.sqrt(alpha ** 2 + mu))) / (4 * mu)
        : (Math.exp(-size * Math.cos(phase) * y) * Math.sin(size * Math.sin(phase) * y + phase)) / (2 * mu * size)
    return sum + (weights[index] * line * Math.cos(alpha * x)) / Math.PI
  }, 0)
}

test.each([0.01, 1, 5, 11.9, 12.1, 40, 2000])('the Kelvin functions have the Wronskian −1/x at %f', (x) => {
  const [f, g] = [growingKelvin(x, x), decayingKelvin(x, x)]
  const real =
    f.real * g.realSlope - f.imaginary * g.imaginarySlope - f.realSlope * g.real + f.imaginarySlope * g.imaginary
  expectNear(real, -1 / x, 1e-6)
})

describe('at rest', () => {
  test.each([
    [0.02, 0.4209],
    [0.1, 0.2714],
    [0.2, 0.2072],
    [0.3, 0.17],
    [0.5, 0.1239],
    [1, 0.0655],
    [1.5, 0.0366],
  ])('the moment under a circle of a/l = %f is that of СНиП 2.05.08-85', (radius, moment) => {
    const { value } = peakMoment({ ...slab, poisson: 1 / 6 }, [circle(radius)])
    expectNear(value, moment, 0, { absolute: 0.0006 })
  })

  test('a point load deflects the slab by P / 8√(kD) and has no finite moment under itself', () => {
    const { deflection, moment } = responseField({ ...slab, stiffness: 9, subgradeModulus: 4 }, [circle(0)])(origin)
    expectNear(deflection, 1 / 48, 1e-12)
    expect(Number.isFinite(moment.x)).toBe(false)
  })

  test('a wide load settles by q / k, and a long strip bends the slab as a beam', () => {
    expectNear(responseField(slab, [circle(500)])(origin).deflection, 1 / (Math.PI * 500 ** 2), 1e-9)
    const { deflection, moment } = responseField(slab, [rectangle([1, 200])])(origin)
    const z = 0.5 * Math.SQRT1_2
    expectNear(deflection, (1 - Math.exp(-z) * Math.cos(z)) / 200, 1e-6)
    expectNear(moment.x, (Math.exp(-z) * Math.sin(z)) / 200, 1e-6)
  })
})

describe('in motion', () => {
  test.each([
    [circle(0.4), 0.9, origin],
    [circle(0.4), 0.5, { x: 0.7, y: -0.4 }],
    [circle(2), 0.9, { x: 1, y: 0.3 }],
    [rectangle([1.2, 0.6], 0.5), 0.9, { x: 0.1, y: 0.05 }],
    [rectangle([1.2, 0.6], 0.5), 0, { x: -1.5, y: 2 }],
    [rectangle([3, 0.8], 2), 0.97, { x: 2.5, y: 1 }],
  ])('case %# agrees with the whole Fourier integral', (load, ratio, point) => {
    expectSame(listed(responseField(slab, [load], at(ratio))(point)), byFourier(load, ratio, point), 2e-4)
  })

  test.each([
    [0.05, 12, 5],
    [0.6, 3, 15],
    [0.9, 25, 2],
    [0.9, 4, 20],
    [0.999, 40, 3],
  ])('at %f of the critical speed the far field at (%f, %f) agrees with the residues', (ratio, x, y) => {
    expectNear(responseField(slab, [circle(0)], at(ratio))({ x, y }).deflection, byResidues(ratio, { x, y }), 5e-4)
  })

  test('turning the loads, the point and the travel together changes nothing', async () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true })
    const property = fc.property(between(-3, 3), between(0, 0.9), between(-3, 3), (angle, ratio, x) => {
      const [place, point] = [
        { x: 0.3, y: -0.2 },
        { x, y: 0.5 },
      ]
      const plain = responseField(slab, [{ ...rectangle([0.5, 0.2], 0.3), ...place }], at(ratio))(point)
      const load = { ...rectangle([0.5, 0.2], 0.3 + angle), ...rotate(place, angle) }
      const turned = responseField(slab, [load], at(ratio, angle))(rotate(point, angle))
      const invariants = ({ deflection, moment }) => [deflection, principal(moment), principal(moment, -1)]
      expectSame(invariants(turned), invariants(plain), 1e-4)
    })
    await fc.assert(property, { seed: 1, numRuns: 15 })
  })

  test('there is no steady response at the critical speed', () => {
    expect(() => responseField(slab, [circle(0.1)], at(1))).toThrow(RangeError)
  })
})

test.each([
  [[circle(0.15), circle(0.15, 0, 0.35), circle(0.2, 1.4, 2, 1.3)], 0],
  [[circle(0.15), circle(0.15, 3.5, 0)], 0.08],
  [[circle(0.3), circle(0.3, 0.2, 1.2)], 0.8],
  [[rectangle([7, 4], 0.4)], 0],
])('no point of a fine grid exceeds the peak moments of group %#', (loads, ratio) => {
  const field = responseField(slab, loads, at(ratio))
  const axis = Array.from({ length: 111 }, (_, index) => index / 10 - 5.5)
  const moments = axis.flatMap((y) => axis.map((x) => field({ x, y }).moment))
  for (const sign of [1, -1]) {
    const peak = peakMoment(slab, loads, sign, at(ratio))
    expectNear(principal(field(peak).moment, sign), peak.value, 1e-9)
    expect(sign * peak.value * 1.0001).toBeGreaterThan(Math.max(...moments.map((m) => sign * principal(m, sign))))
  }
})
