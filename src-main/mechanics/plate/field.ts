import { geometricTolerance, type Interval, type Point, type Rectangle } from '@shared/geometry/shapes'
import type { Stencil } from '../../numerics/spline'
import type { Tensor } from '../section'
import { contract } from './functional'
import { patchesAt, type Mesh, type Patch } from './mesh'
import type { SingularPoint } from './singular'

/** The part of a singular point's square that lies on one slab. */
export interface SingularZone extends Rectangle {
  point: SingularPoint
}

export function holds({ x, y }: Rectangle, atX: number, atY: number): boolean {
  return atX >= x[0] && atX <= x[1] && atY >= y[0] && atY <= y[1]
}

/** The zones of each slab. */
export function singularZones(mesh: Mesh, points: SingularPoint[]): SingularZone[][] {
  const on = (at: number, [from, to]: Interval): boolean =>
    at >= from - geometricTolerance && at <= to + geometricTolerance
  const around = (at: number, width: number, [from, to]: Interval): Interval => [
    Math.max(from, at - width / 2),
    Math.min(to, at + width / 2),
  ]
  return [...Map.groupBy(mesh.patches, ({ bounds }) => bounds.x[0]).values()].flatMap((column) => {
    const inColumn = points.filter(({ x }) => on(x, column[0].bounds.x))
    return column.map(({ bounds }) =>
      inColumn
        .filter(({ y }) => on(y, bounds.y))
        .map((point) => ({
          point,
          x: around(point.x, point.width, bounds.x),
          y: around(point.y, point.width, bounds.y),
        })),
    )
  })
}

/** A deflected shape. Within a singular zone its curvature is the mean over that zone. */
export class PlateField {
  private readonly means = new Map<Rectangle, Tensor>()

  constructor(
    readonly mesh: Mesh,
    readonly coefficients: Float64Array,
    readonly zones: SingularZone[][],
  ) {}

  /** On a joint, the slab at lower x or y. */
  patchAt(point: Point): Patch {
    return patchesAt(this.mesh, point)[0]
  }

  zoneAt(patch: Patch, x: number, y: number): SingularZone | undefined {
    return this.zones[patch.index].find((zone) => holds(zone, x, y))
  }

  deflection(patch: Patch, x: number, y: number): number {
    return contract(patch, patch.x.at(x), patch.y.at(y), this.coefficients)
  }

  curvature(patch: Patch, x: number, y: number): Tensor {
    const zone = this.zoneAt(patch, x, y)
    return zone
      ? this.meanCurvature(patch, zone)
      : this.curvatureBy(
          patch,
          (order) => patch.x.at(x, order),
          (order) => patch.y.at(y, order),
          1,
        )
  }

  meanCurvature(patch: Patch, zone: Rectangle): Tensor {
    const { x, y } = zone
    const area = (x[1] - x[0]) * (y[1] - y[0])
    const mean =
      this.means.get(zone) ??
      this.curvatureBy(
        patch,
        (order) => patch.x.integral(...x, order),
        (order) => patch.y.integral(...y, order),
        area,
      )
    this.means.set(zone, mean)
    return mean
  }

  private curvatureBy(
    patch: Patch,
    alongX: (order: number) => Stencil,
    alongY: (order: number) => Stencil,
    divisor: number,
  ): Tensor {
    const part = (order: number): number =>
      -contract(patch, alongX(order), alongY(2 - order), this.coefficients) / divisor
    return { x: part(2), y: part(0), xy: part(1) }
  }
}
