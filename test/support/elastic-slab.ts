import besselJ1 from '@stdlib/math-base-special-besselj1'
import { compositeRule, gaussLegendre } from '@main/numerics/quadrature'

const add = (a, factor, b) => a.map((value, index) => value + factor * b[index])

/** Carries [U, W, S, T, …] up through a layer, for u = U J₁(sr), w = W J₀(sr), σz = S J₀(sr), τ = T J₁(sr). */
function climb(state, { modulus, poisson, thickness }, s) {
  const mu = modulus / (2 * (1 + poisson))
  const lambda = (2 * mu * poisson) / (1 - 2 * poisson)
  const slope = ([U, W, S, T, ...kept]) => {
    const stretch = (S - lambda * s * U) / (lambda + 2 * mu)
    return [s * W + T / mu, stretch, -s * T, s * (lambda * stretch + (lambda + 2 * mu) * s * U), ...kept.map(() => 0)]
  }
  const steps = Math.ceil(4 + 4 * s * thickness)
  for (let step = 0; step < steps; step++) {
    state = [4, 3, 2, 1].reduce((inner, order) => add(state, -thickness / steps / order, slope(inner)), state)
  }
  return state
}

const withoutShear = ([a, b]) =>
  add(
    a.map((value) => value * b[3]),
    -a[3],
    b,
  )

/** The underside's deflection, then σx under each layer from the lowest up, for a unit pressure J₀(sr). */
function response({ layers, bonded = true }, subgrade, s) {
  const slip = (length) => Array.from({ length }, (_, index) => (index ? 0 : 1))
  let pair = [slip(5), [0, 1, -subgrade, 0, 1]]
  for (const layer of layers.toReversed()) {
    const { modulus, poisson } = layer
    if (!bonded && layer !== layers.at(-1)) pair = [slip(pair[0].length), withoutShear(pair).with(0, 0)]
    pair = pair.map((state) =>
      climb([...state, ((modulus * s * state[0]) / 2 + poisson * state[2]) / (1 - poisson)], layer, s),
    )
  }
  const top = withoutShear(pair)
  return top.slice(4).map((value) => -value / top[2])
}

/** Exact elasticity, by Hankel transform, under the centre of a circular load on an infinite layered slab on springs. */
export function elasticSlab(section, subgrade, force, radius) {
  const highest = 14 / section.layers[0].thickness
  const breaks = Array.from({ length: 61 }, (_, index) => highest * (index / 60) ** 2)
  const { points, weights } = compositeRule(breaks, gaussLegendre(5))
  const [deflection, ...stresses] = [...points]
    .map((s, index) =>
      response(section, subgrade, s).map(
        (value) => (value * weights[index] * force * besselJ1(s * radius)) / (Math.PI * radius),
      ),
    )
    .reduce((sum, term) => add(sum, 1, term))
  return { deflection, bottomStresses: stresses.reverse() }
}
