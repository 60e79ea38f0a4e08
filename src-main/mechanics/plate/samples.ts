import type { BasisTable } from '../../numerics/spline'
import type { Tensor } from '../section'
import type { PlateField } from './field'
import type { Patch } from './mesh'
import { evaluateGrid } from './points'

/** Cuts each span into at least `least` equal pieces, none longer than `longest`. */
export function subdivide(breaks: ArrayLike<number>, least: number, longest = Infinity): number[] {
  const points = [breaks[0]]
  for (let span = 1; span < breaks.length; span++) {
    const width = breaks[span] - breaks[span - 1]
    const pieces = Math.max(least, Math.ceil(width / longest))
    for (let piece = pieces - 1; piece >= 0; piece--) points.push(breaks[span] - (width * piece) / pieces)
  }
  return points
}

/** A field on a grid over one slab. The value at `x[i]`, `y[j]` has the index `i * y.length + j`. */
export class Samples {
  readonly deflection: Float64Array
  readonly curvature: Record<keyof Tensor, Float64Array>

  constructor(
    private readonly field: PlateField,
    readonly patch: Patch,
    readonly x: number[],
    readonly y: number[],
  ) {
    const tables = [patch.x.tabulate(x, 2), patch.y.tabulate(y, 2)]
    const negated = (orderX: number): Float64Array => {
      const values = this.derivative(orderX, 2 - orderX, tables)
      for (let at = 0; at < values.length; at++) values[at] = -values[at]
      return values
    }
    this.deflection = this.derivative(0, 0, tables)
    this.curvature = { x: negated(2), y: negated(0), xy: negated(1) }
    this.averageSingularZones()
  }

  /** A derivative of the deflection. */
  derivative(
    orderX: number,
    orderY: number,
    [x, y]: BasisTable[] = [this.patch.x.tabulate(this.x, orderX), this.patch.y.tabulate(this.y, orderY)],
  ): Float64Array {
    const out = new Float64Array(this.x.length * this.y.length)
    const [alongX, alongY] = [
      { spans: x.spans, values: x.derivatives[orderX] },
      { spans: y.spans, values: y.derivatives[orderY] },
    ]
    evaluateGrid(this.patch, alongX, alongY, this.field.coefficients, out)
    return out
  }

  curvatureAt(index: number): Tensor {
    const { x, y, xy } = this.curvature
    return { x: x[index], y: y[index], xy: xy[index] }
  }

  /** `value` at every sample. */
  map(
    value: (index: number, x: number, y: number) => number,
    out: Float64Array = new Float64Array(this.deflection.length),
  ): Float64Array {
    for (let i = 0, at = 0; i < this.x.length; i++) {
      for (let j = 0; j < this.y.length; j++, at++) out[at] = value(at, this.x[i], this.y[j])
    }
    return out
  }

  private averageSingularZones(): void {
    const within = (points: number[], [from, to]: number[]): number[] =>
      points.flatMap((at, index) => (at >= from && at <= to ? [index] : []))
    // Where zones overlap the first one counts, as it does for a single point.
    for (const zone of this.field.zones[this.patch.index].toReversed()) {
      const [columns, rows] = [within(this.x, zone.x), within(this.y, zone.y)]
      if (!columns.length || !rows.length) continue
      const mean = this.field.meanCurvature(this.patch, zone)
      for (const part of ['x', 'y', 'xy'] as const) {
        for (const i of columns) for (const j of rows) this.curvature[part][i * this.y.length + j] = mean[part]
      }
    }
  }
}
