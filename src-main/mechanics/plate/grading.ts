import { gap, type Interval, type Rectangle } from '@shared/geometry/shapes'
import { slabsOf, type Layout } from '@shared/parts/layout'
import type { SlabBreaks } from './mesh'

/** A place that wants spans no longer than `size` along x and along y. */
export interface MeshFeature extends Rectangle {
  size: { x: number; y: number }
}

/** How much longer a span may be for each metre from a feature, at scale 1. */
const growth = 0.6

/** A feature as one axis of one slab sees it. */
interface Demand {
  along: Interval
  /** Its distance from the slab in the other direction. */
  aside: number
  size: number
}

function allowedSize({ along, aside, size }: Demand, span: Interval): number {
  return size + growth * Math.sqrt(Math.max(0, gap(along, span)) ** 2 + aside ** 2)
}

/** Halves `span` until it meets every demand, and appends the right ends of the pieces. */
function bisect(span: Interval, demands: Demand[], scale: number, breaks: number[]): void {
  const width = span[1] - span[0]
  const unmet = demands.filter((demand) => scale * allowedSize(demand, span) < width * (1 - 1e-9))
  if (!unmet.length) {
    breaks.push(span[1])
    return
  }
  const middle = (span[0] + span[1]) / 2
  bisect([span[0], middle], unmet, scale, breaks)
  bisect([middle, span[1]], unmet, scale, breaks)
}

/** What one slab wants along each axis. A `remote` one lies beyond the reach of every feature. */
interface SlabDemands extends Record<'x' | 'y', Demand[]> {
  bounds: Rectangle
  remote: boolean
}

/** Grades a line of slabs that share one interval. They start from the same pieces, so their breaks are nested. */
function gradeLine(slabs: SlabDemands[], axis: 'x' | 'y', scale: number): number[][] {
  const [from, to] = slabs[0].bounds[axis]
  const length = to - from
  const smallest = slabs
    .flatMap((slab) => slab[axis])
    .reduce((least, demand) => Math.min(least, allowedSize(demand, [from, to])), length)
  const finest = (pieces: number): number =>
    pieces * 2 ** Math.ceil(Math.log2(length / (scale * smallest) / pieces) - 1e-9)
  const pieces = smallest < length / 2 && finest(3) < finest(2) ? 3 : 2
  const cut = (index: number): number => (index === pieces ? to : from + (length * index) / pieces)
  const everywhere: Demand = { along: [from, to], aside: 0, size: length / pieces }
  return slabs.map((slab) => {
    const breaks = [from]
    const demands = slab.remote ? slab[axis] : [everywhere, ...slab[axis]]
    for (let piece = 0; piece < pieces; piece++) bisect([cut(piece), cut(piece + 1)], demands, scale, breaks)
    return breaks
  })
}

function demandsOn(bounds: Rectangle, features: MeshFeature[], reach: number): SlabDemands {
  const slab: SlabDemands = { bounds, x: [], y: [], remote: reach < Infinity }
  const [longestX, longestY] = [bounds.x, bounds.y].map(([from, to]) => (to - from) / 2)
  for (const { x, y, size } of features) {
    const gapX = Math.max(0, gap(x, bounds.x))
    const gapY = Math.max(0, gap(y, bounds.y))
    const distance = Math.sqrt(gapX * gapX + gapY * gapY)
    if (distance < reach) slab.remote = false
    if (size.x + growth * distance < longestX) slab.x.push({ along: x, aside: gapY, size: size.x })
    if (size.y + growth * distance < longestY) slab.y.push({ along: y, aside: gapX, size: size.y })
  }
  return slab
}

/**
 * Gives each slab its own grid, fine at the features and coarse away from them. Halving `scale` halves every span,
 * except on slabs farther than `reach` from every feature, where nothing happens that needs resolving.
 *
 * Neighbours take their breaks along a joint from one hierarchy of halvings. Their edges can then agree on the
 * coarser of the two grids, and a stiff joint does not lock.
 */
export function gradeSlabs(layout: Layout, features: MeshFeature[], scale: number, reach = Infinity): SlabBreaks[] {
  const slabs = slabsOf(layout)
  const rows = layout.rows.length
  const widest = Math.max(...layout.columns, ...layout.rows)
  const horizon = Math.max(widest / 2 / growth, reach < Infinity ? reach : 0)
  const wanted = features.filter(({ size }) => Math.min(size.x, size.y) < Infinity)
  const columns = layout.columns.map((_, column) => {
    const line = slabs.slice(column * rows, (column + 1) * rows)
    const nearby = wanted.filter(({ x }) => gap(x, line[0].x) < horizon)
    return line.map((slab) => demandsOn(slab, nearby, reach))
  })
  const alongX = columns.map((line) => gradeLine(line, 'x', scale))
  const alongY = layout.rows.map((_, row) =>
    gradeLine(
      columns.map((line) => line[row]),
      'y',
      scale,
    ),
  )
  return alongX.flatMap((line, column) => line.map((x, row) => ({ x, y: alongY[row][column] })))
}
