import besselj1 from '@stdlib/math-base-special-besselj1'
import type { Outline } from '@shared/geometry/shapes'
import { compositeRule, gaussLegendre, type QuadratureRule } from '../../numerics/quadrature'
import { sinc } from '../../numerics/sinc'
import type { Influence, InfluenceField } from './influence'
import { outerRadius } from './outline'

const panelRule = gaussLegendre(8)

/** The Fourier transform of a unit force spread over the outline. */
function transformOf(outline: Outline): (alpha: number, beta: number) => number {
  if (outline.shape === 'circle') {
    return (alpha, beta) => {
      const z = Math.sqrt(alpha * alpha + beta * beta) * outline.radius
      return z === 0 ? 1 : (2 * besselj1(z)) / z
    }
  }
  const [a, b] = outline.size.map((side) => side / 2)
  const [cos, sin] = [Math.cos(outline.heading), Math.sin(outline.heading)]
  return (alpha, beta) => sinc(a * (alpha * cos + beta * sin)) * sinc(b * (beta * cos - alpha * sin))
}

/** `taper` has fallen below 10⁻⁶ at this argument. */
const taperEnd = 44

/** e⁻ᵘ Σ uⁿ/n! to n = 15. A sharp cut-off would ring across the whole slab; this one only blurs the load's own edge. */
function taper(u: number): number {
  let sum = 1
  for (let n = 15; n > 0; n--) sum = 1 + (sum * u) / n
  return sum * Math.exp(-u)
}

/** A rule on [0, end] whose panels are `finest` wide at `centre` and grow away from it up to `widest`. */
function gradedRule(centre: number, end: number, finest: number, widest: number): QuadratureRule {
  const steps = (length: number): number[] => {
    const offsets: number[] = []
    for (let at = 0; at < length;) {
      at += Math.min(widest, Math.max(finest, at))
      offsets.push(Math.min(at, length))
    }
    return offsets
  }
  const below = steps(centre).map((offset) => centre - offset)
  return compositeRule([...below.reverse(), centre, ...steps(end - centre).map((offset) => centre + offset)], panelRule)
}

/** The weighted integrand on a quarter plane of wave numbers, split by its parity in β. */
interface Spectrum {
  alphas: Float64Array
  betas: Float64Array
  even: Float64Array
  /** Only a turned rectangle has an odd part. */
  odd?: Float64Array
}

/** For points no farther than `span` from any part of the load, and no nearer than `gap`. */
function spectrumOf(outline: Outline, speedRatio: number, span: number, gap: number): Spectrum {
  const width = Math.max(0.75, Math.min(2 + 20 * speedRatio, 11 / gap, 120 / span))
  const end = width * Math.sqrt(taperEnd)
  // The denominator comes closest to zero at α = 1, β = 0, where its roots lie about `finest` off the real axis.
  const finest = Math.sqrt((1 - speedRatio ** 2) / 2)
  const [along, across] = [1, 0].map((centre) => gradedRule(centre, end, finest, 8 / span))
  const transform = transformOf(outline)
  const count = across.points.length
  const even = new Float64Array(along.points.length * count)
  const odd = outline.shape === 'rectangle' && outline.heading !== 0 ? even.slice() : undefined
  along.points.forEach((alpha, i) => {
    const inertia = 2 * (speedRatio * alpha) ** 2
    for (let j = 0; j < count; j++) {
      const beta = across.points[j]
      const square = alpha * alpha + beta * beta
      if (square > end * end) break
      const resting = 1 + square * square
      const weight = (along.weights[i] * across.weights[j] * taper(square / (width * width))) / Math.PI ** 2
      const kernel = (weight * inertia) / (resting * (resting - inertia))
      const ahead = transform(alpha, beta)
      const mirrored = odd ? transform(alpha, -beta) : ahead
      even[i * count + j] = (kernel * (ahead + mirrored)) / 2
      if (odd) odd[i * count + j] = (kernel * (ahead - mirrored)) / 2
    }
  })
  return { alphas: along.points, betas: across.points, even, odd }
}

/** For each α, the sums over β of the terms times f, β²f and βg. */
function sumsOverBeta(terms: Float64Array, betas: Float64Array, f: Float64Array, g: Float64Array): Float64Array {
  const sums = new Float64Array((3 * terms.length) / betas.length)
  const [second, first] = [f.map((value, j) => value * betas[j] ** 2), g.map((value, j) => value * betas[j])]
  for (let row = 0, at = 0; row < sums.length; row += 3) {
    let plain = 0
    let bending = 0
    let twisting = 0
    for (let j = 0; j < betas.length; j++, at++) {
      plain += terms[at] * f[j]
      bending += terms[at] * second[j]
      twisting += terms[at] * first[j]
    }
    sums[row] = plain
    sums[row + 1] = bending
    sums[row + 2] = twisting
  }
  return sums
}

type Line = (x: number) => Influence
const mostLines = 256

/** The inverse transform along the line at `y`, as a function of x. */
function inverseAlong({ alphas, betas, even, odd }: Spectrum, y: number): Line {
  const [cosines, sines] = [betas.map((beta) => Math.cos(beta * y)), betas.map((beta) => Math.sin(beta * y))]
  const evens = sumsOverBeta(even, betas, cosines, sines)
  const odds = odd ? sumsOverBeta(odd, betas, sines, cosines) : new Float64Array(evens.length)
  return (x) => {
    const sum = { deflection: 0, x: 0, y: 0, xy: 0 }
    for (let i = 0; i < alphas.length; i++) {
      const alpha = alphas[i]
      const cos = Math.cos(alpha * x)
      const sin = Math.sin(alpha * x)
      const plain = evens[3 * i] * cos - odds[3 * i] * sin
      sum.deflection += plain
      sum.x += alpha * alpha * plain
      sum.y += evens[3 * i + 1] * cos - odds[3 * i + 1] * sin
      sum.xy += alpha * (odds[3 * i + 2] * cos - evens[3 * i + 2] * sin)
    }
    return sum
  }
}

/**
 * What motion along x adds to the influence at rest: the inverse transform of
 * F · [1/(1 + s⁴ − 2V²α²) − 1/(1 + s⁴)], where V is the speed over the critical one. This difference has no
 * singularity under the load and falls as s⁻⁶. Points with the same y share most of the work.
 */
export function influenceOfMotion(outline: Outline, speedRatio: number): InfluenceField {
  const radius = outerRadius(outline)
  const reach = radius + Math.min(150, 20 / Math.sqrt((1 - speedRatio ** 2) / 2))
  const zones = new Map<number, { spectrum: Spectrum; lines: Map<number, Line> }>()
  return (x, y) => {
    const distance = Math.max(Math.abs(x), Math.abs(y))
    if (distance > reach) return { deflection: 0, x: 0, y: 0, xy: 0 }
    const span = 2 ** Math.max(0, Math.ceil(Math.log2(distance + radius)))
    const gap = span > 1 ? Math.max(0, span / 2 - 2 * radius) : 0
    const zone = zones.get(span) ?? { spectrum: spectrumOf(outline, speedRatio, span, gap), lines: new Map() }
    zones.set(span, zone)
    if (zone.lines.size > mostLines) zone.lines.clear()
    const line = zone.lines.get(y) ?? inverseAlong(zone.spectrum, y)
    zone.lines.set(y, line)
    return line(x)
  }
}
