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

/** Grades a line of slabs that share one interval. They start from the same pieces, so their breaks are nested. */
function gradeLine([from, to]: Interval, slabs: Demand[][], scale: number): number[][] {
  const length = to - from
  const smallest = slabs.flat().reduce((least, demand) => Math.min(least, allowedSize(demand, [from, to])), length)
  const finest = (pieces: number): number =>
    pieces * 2 ** Math.ceil(Math.log2(length / (scale * smallest) / pieces) - 1e-9)
  const pieces = smallest < length / 2 && finest(3) < finest(2) ? 3 : 2
  const cut = (index: number): number => (index === pieces ? to : from + (length * index) / pieces)
  return slabs.map((demands) => {
    const breaks = [from]
    const everywhere: Demand = { along: [from, to], aside: 0, size: length / pieces }
    for (let piece = 0; piece < pieces; piece++)
      bisect([cut(piece), cut(piece + 1)], [everywhere, ...demands], scale, breaks)
    return breaks
  })
}

/**
 * Gives each slab its own grid, fine at the features and coarse away from them. Halving `scale` halves every span.
 *
 * Neighbours take their breaks along a joint from one hierarchy of halvings. Their edges can then agree on the
 * coarser of the two grids, and a stiff joint does not lock.
 */
export function gradeSlabs(layout: Layout, features: MeshFeature[], scale: number): SlabBreaks[] {
  const slabs = slabsOf(layout)
  const demandsOn = (slab: Rectangle, axis: 'x' | 'y'): Demand[] => {
    const other = axis === 'x' ? 'y' : 'x'
    const longest = (slab[axis][1] - slab[axis][0]) / 2
    const demands: Demand[] = []
    for (const feature of features) {
      const aside = Math.max(0, gap(feature[other], slab[other]))
      if (growth * aside >= longest) continue
      const demand = { along: feature[axis], aside, size: feature.size[axis] }
      if (allowedSize(demand, slab[axis]) < longest) demands.push(demand)
    }
    return demands
  }
  const grade = (line: Rectangle[], axis: 'x' | 'y'): number[][] =>
    gradeLine(
      line[0][axis],
      line.map((slab) => demandsOn(slab, axis)),
      scale,
    )
  const rows = layout.rows.length
  const alongX = layout.columns.map((_, column) => grade(slabs.slice(column * rows, (column + 1) * rows), 'x'))
  const alongY = layout.rows.map((_, row) =>
    grade(
      layout.columns.map((_, column) => slabs[column * rows + row]),
      'y',
    ),
  )
  return slabs.map((_, slab) => {
    const [column, row] = [Math.floor(slab / rows), slab % rows]
    return { x: alongX[column][row], y: alongY[row][column] }
  })
}
