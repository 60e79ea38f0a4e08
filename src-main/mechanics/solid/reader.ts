import type { Point } from '@shared/geometry/shapes'
import type { Peak } from '@shared/results/common'
import { holds, type SingularZone } from '../plate/field'
import { contract } from '../plate/functional'
import { patchesAt, type Mesh, type Patch } from '../plate/mesh'
import { subdivide } from '../plate/samples'
import type { Stencil } from '../../numerics/spline'
import { cubicStencil, meanStencil } from './stencils'

/** A place on a slab, at which any nodal field can be read. */
export interface Spot extends Point {
  patch: Patch
  /** Between the nodes by cubics. */
  value(field: Float64Array): number
  /** The same, but within a singular zone the mean over that zone. */
  averaged(field: Float64Array): number
  zone?: SingularZone
}

/** The nodes round which a peak is sought, and the samples for each span there. */
const candidates = 12
const samplesPerSpan = 6

/** Reads fields that are given at the nodes of a plan. */
export class NodalReader {
  private readonly nodes: Spot[][]

  constructor(
    private readonly mesh: Mesh,
    private readonly zones: SingularZone[][],
  ) {
    this.nodes = mesh.patches.map((patch) => this.grid(patch, [...patch.x.breaks], [...patch.y.breaks]))
  }

  /** On a joint, the slab at lower x or y. */
  at(point: Point): Spot {
    return this.grid(patchesAt(this.mesh, point)[0], [point.x], [point.y])[0]
  }

  /** The spot at `xs[i]`, `ys[j]` has the index `i * ys.length + j`. */
  grid(patch: Patch, xs: number[], ys: number[]): Spot[] {
    const alongY = ys.map((y) => cubicStencil(patch.y, y))
    return xs.flatMap((x) => {
      const alongX = cubicStencil(patch.x, x)
      const zones = this.zones[patch.index].filter((zone) => holds(zone, x, zone.y[0]))
      return ys.map((y, j) =>
        spotOf(
          patch,
          { x, y },
          [alongX, alongY[j]],
          zones.find((zone) => holds(zone, x, y)),
        ),
      )
    })
  }

  /** The spot where `measure` is largest, between the nodes too. */
  highest(measure: (spot: Spot) => number): Spot {
    const ranked = (spots: Spot[]): Spot[] =>
      spots
        .map((spot) => ({ spot, value: measure(spot) }))
        .sort((first, second) => second.value - first.value)
        .map(({ spot }) => spot)
    const near = ranked(this.nodes.flat()).slice(0, candidates)
    const between = near.flatMap(({ patch, x, y }) => {
      const [xs, ys] = (['x', 'y'] as const).map((axis) => {
        const node = patch[axis].breaks.indexOf({ x, y }[axis])
        return subdivide(patch[axis].breaks.subarray(Math.max(0, node - 1), node + 2), samplesPerSpan)
      })
      return this.grid(patch, xs, ys)
    })
    const zones = this.mesh.patches.flatMap((patch) =>
      this.zones[patch.index].flatMap(({ x, y }) => this.grid(patch, [(x[0] + x[1]) / 2], [(y[0] + y[1]) / 2])),
    )
    return ranked([...near, ...between, ...zones])[0]
  }

  /** The largest of a stress or moment, or the smallest when `sign` is −1, marked where it is a mean. */
  peak(measure: (spot: Spot) => number, sign: 1 | -1 = 1): Peak {
    const spot = this.highest((any) => sign * measure(any))
    const { x, y } = spot.zone?.point ?? spot
    return { x, y, value: measure(spot), ...(spot.zone && { averagedOver: spot.zone.point.width }) }
  }
}

function spotOf(patch: Patch, { x, y }: Point, [alongX, alongY]: Stencil[], zone?: SingularZone): Spot {
  const value = (field: Float64Array): number => contract(patch, alongX, alongY, field)
  if (!zone) return { patch, x, y, value, averaged: value }
  const [overX, overY] = [meanStencil(patch.x, zone.x), meanStencil(patch.y, zone.y)]
  return { patch, x, y, zone, value, averaged: (field) => contract(patch, overX, overY, field) }
}
