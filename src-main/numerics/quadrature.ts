export interface QuadratureRule {
  points: Float64Array
  weights: Float64Array
}

/** The Legendre polynomial of this degree at x, and its slope. */
function legendre(degree: number, x: number): [number, number] {
  let [previous, value] = [1, x]
  for (let n = 2; n <= degree; n++) [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n]
  return [value, (degree * (x * value - previous)) / (x * x - 1)]
}

/** The Gauss-Legendre rule on [0, 1], exact for polynomials of degree below 2 · count. Points rise. */
export function gaussLegendre(count: number): QuadratureRule {
  const rule = { points: new Float64Array(count), weights: new Float64Array(count) }
  for (let index = 0; index < count; index++) {
    let x = -Math.cos((Math.PI * (index + 0.75)) / (count + 0.5))
    for (let iteration = 0; iteration < 6; iteration++) {
      const [value, slope] = legendre(count, x)
      x -= value / slope
    }
    rule.points[index] = (1 + x) / 2
    rule.weights[index] = 1 / ((1 - x * x) * legendre(count, x)[1] ** 2)
  }
  return rule
}

/** A rule on [0, 1] repeated between each pair of rising `breaks`. */
export function compositeRule(breaks: ArrayLike<number>, { points, weights }: QuadratureRule): QuadratureRule {
  const size = Math.max(0, breaks.length - 1) * points.length
  const rule = { points: new Float64Array(size), weights: new Float64Array(size) }
  for (let piece = 0, at = 0; piece < breaks.length - 1; piece++) {
    const width = breaks[piece + 1] - breaks[piece]
    for (let index = 0; index < points.length; index++, at++) {
      rule.points[at] = breaks[piece] + width * points[index]
      rule.weights[at] = width * weights[index]
    }
  }
  return rule
}

/** `from`, then the distinct `cuts` that lie between, then `to`: the pieces on which an integrand is smooth. */
export function breaksWithin(from: number, to: number, ...cuts: ArrayLike<number>[]): number[] {
  const least = 1e-10 * (to - from)
  const inside: number[] = []
  for (const list of cuts) {
    for (let index = 0; index < list.length; index++) {
      if (list[index] > from + least && list[index] < to - least) inside.push(list[index])
    }
  }
  inside.sort((first, second) => first - second)
  return [from, ...inside.filter((cut, index) => index === 0 || cut - inside[index - 1] > least), to]
}
