import type { LayeredGround } from '@shared/parts/layered-ground'
import { gaussLegendre } from '../../numerics/quadrature'
import type { SplineBasis } from '../../numerics/spline'
import type { AxisPoints } from '../plate/points'
import { tiltAt, type CellAxis } from './cells'
import { beddingCompliance, layersCompliance } from './transform'

/** The cell at a singular edge, as a share of the length over which the slab bends or of its side, at scale 1. */
const singularCell = 0.012
/** A bedding rounds the edge peak off over a width. This is the share of that width that the edge cell takes. */
const beddedCell = 0.12

/** The size of the cell at a free edge, at scale 1, and whether the pressure is still rising without bound there. */
export function edgeCell(ground: LayeredGround, length: number): { size: number; singular: boolean } {
  const least = singularCell * length
  let size = length / 4
  while (size > least && layersCompliance(ground.layers, 1 / size) > beddedCell * beddingCompliance(ground)) size /= 1.2
  return {
    size: Math.max(size, least),
    singular: layersCompliance(ground.layers, 1 / least) > beddingCompliance(ground),
  }
}

/**
 * Cuts a slab's spans into contact cells: in two where they are longer than `longest`, and towards each end in a
 * geometric series that starts from that end's size in `edges`.
 */
export function cellBreaks(spans: Float64Array, longest: number, edges: [number, number], ratio: number): number[] {
  const breaks = [spans[0]]
  for (let span = 1; span < spans.length; span++) {
    if (spans[span] - spans[span - 1] > longest) breaks.push((spans[span - 1] + spans[span]) / 2)
    breaks.push(spans[span])
  }
  const towards = (edge: number, inner: number, size: number): number[] => {
    const range = Math.abs(inner - edge) / size
    const count = Math.max(0, Math.ceil(Math.log(range) / Math.log(ratio) - 0.25))
    return Array.from({ length: count }, (_, cut) => edge + (inner - edge) / range ** ((cut + 1) / count))
  }
  const last = breaks.length - 1
  const cuts = [...towards(breaks[0], breaks[1], edges[0]), ...towards(breaks[last], breaks[last - 1], edges[1])]
  return [...breaks, ...cuts].sort((first, second) => first - second)
}

const meanRule = gaussLegendre(3)

/** The slab's basis functions, each averaged over the pressure that a point's force stands for. */
export function meanBasis(basis: SplineBasis, { breaks, points, weights }: CellAxis): AxisPoints {
  const order = basis.degree + 1
  const spans = Int32Array.from(points, (point) => basis.spanOf(point))
  const values = new Float64Array(points.length * order)
  const sample = new Float64Array(order)
  points.forEach((_, point) => {
    const [from, to] = [breaks[point >> 1], breaks[(point >> 1) + 1]]
    meanRule.points.forEach((share, node) => {
      const x = from + share * (to - from)
      const weight = meanRule.weights[node] * (1 + (point % 2 ? 1 : -1) * tiltAt(from, to, x))
      basis.evaluate(spans[point], x, 0, sample)
      for (let a = 0; a < order; a++) values[point * order + a] += weight * sample[a]
    })
  })
  return { points, weights, spans, values }
}
