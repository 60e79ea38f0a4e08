import type { Interval } from '@shared/geometry/shapes'
import { denseLu } from '../../numerics/dense'
import { breaksWithin, compositeRule, gaussLegendre } from '../../numerics/quadrature'
import type { SplineBasis, Stencil } from '../../numerics/spline'

/** A cubic is fitted. */
const fitted = 4
const twoPoints = gaussLegendre(2)

export const spansOf = (breaks: ArrayLike<number>): Interval[] =>
  Array.from({ length: breaks.length - 1 }, (_, span) => [breaks[span], breaks[span + 1]])

/**
 * The value at `at` of the cubic that has given means over the four `samples` round the boundary before sample `next`.
 * A sample of no length is a value at a point.
 */
export function fitStencil(samples: Interval[], next: number, at: number): Stencil {
  const size = Math.min(fitted, samples.length)
  const first = Math.max(0, Math.min(next - fitted / 2, samples.length - size))
  const scale = samples[first + size - 1][1] - samples[first][0]
  const means = Array.from({ length: size * size }, (_, entry) => {
    const power = Math.floor(entry / size)
    const [a, b] = samples[first + (entry % size)].map((end) => (end - at) / scale)
    let sum = 0
    for (let k = 0; k <= power; k++) sum += a ** k * b ** (power - k)
    return sum / (power + 1)
  })
  return { first, values: denseLu(means, size).solve([1, 0, 0, 0]) }
}

/** Cubic interpolation between the nodes of a linear basis. */
export function cubicStencil(basis: SplineBasis, at: number): Stencil {
  return fitStencil(
    Array.from(basis.breaks, (node) => [node, node]),
    basis.spanOf(at) + 1,
    at,
  )
}

/** Σ weight · stencil. */
function sumOf(terms: [weight: number, stencil: Stencil][]): Stencil {
  const first = Math.min(...terms.map(([, stencil]) => stencil.first))
  const end = Math.max(...terms.map(([, stencil]) => stencil.first + stencil.values.length))
  const values = new Float64Array(end - first)
  for (const [weight, stencil] of terms)
    stencil.values.forEach((value, a) => (values[stencil.first + a - first] += weight * value))
  return { first, values }
}

/** The mean of the cubic interpolant over an interval. */
export function meanStencil(basis: SplineBasis, [from, to]: Interval): Stencil {
  const { points, weights } = compositeRule(breaksWithin(from, to, basis.breaks), twoPoints)
  return sumOf(Array.from(points, (point, index) => [weights[index] / (to - from), cubicStencil(basis, point)]))
}

/**
 * The value at `at` of the straight line that best fits a linear spline within `width` round it. As a load, it
 * spreads a unit force over that width and keeps its line of action, even where an edge cuts the width short.
 */
export function spreadStencil(basis: SplineBasis, at: number, width: number): Stencil {
  const { breaks } = basis
  const [from, to] = [Math.max(breaks[0], at - width / 2), Math.min(breaks[breaks.length - 1], at + width / 2)]
  const [middle, length] = [(from + to) / 2, to - from]
  const { points, weights } = compositeRule(breaksWithin(from, to, breaks), twoPoints)
  const tilt = (12 * (at - middle)) / length ** 2
  return sumOf(
    Array.from(points, (point, index) => [(weights[index] / length) * (1 + tilt * (point - middle)), basis.at(point)]),
  )
}

/** The length that each node of a linear basis stands for. */
export function nodeLengths(basis: SplineBasis): Float64Array {
  return basis.integral(basis.breaks[0], basis.breaks[basis.size - 1]).values
}
