import type { BasisTable } from '../../numerics/spline'
import { pointsPerCell, sample, type BeamModel } from './beam'

const quantities = ['deflection', 'slope', 'moment', 'shear', 'pressure', 'gap'] as const

/** The state of the beam at its stations. Moments are positive when sagging, and shear is their slope. */
export type Profile = Record<(typeof quantities)[number], Float64Array>

export interface BeamState {
  force: number
  coefficients: Float64Array
  reactions: Float64Array
  gap?: Float64Array
  /** The upward force of soil and inertia at a point. */
  resistance(point: number): number
}

/** The cubic through two values and slopes that lie `width` apart, at the share t of the way. */
function hermite(from: number, to: number, fromSlope: number, toSlope: number, width: number, t: number): number {
  return from + t * t * (3 - 2 * t) * (to - from) + width * t * (1 - t) * ((1 - t) * fromSlope - t * toSlope)
}

/**
 * Reads a beam at the ends of its cells, and on both sides of the force. Shear and moment come from the equilibrium
 * of the part to the left, which is far more accurate than differentiating the deflection.
 */
export class Stations {
  readonly x: Float64Array
  /** The station just left of the force. */
  private readonly loaded: number
  private readonly table: BasisTable

  constructor(private readonly model: BeamModel) {
    const { cells, beam } = model
    this.loaded = Math.min(cells.findLastIndex((x) => x <= beam.position) + 1, cells.length - 1)
    this.x = Float64Array.from([...cells].toSpliced(this.loaded, 0, beam.position, beam.position))
    this.table = model.basis.tabulate(this.x, 1)
  }

  emptyProfile(): Profile {
    return Object.fromEntries(quantities.map((name) => [name, new Float64Array(this.x.length)])) as Profile
  }

  read(state: BeamState, profile = this.emptyProfile()): Profile {
    sample(this.table, 0, state.coefficients, profile.deflection)
    sample(this.table, 1, state.coefficients, profile.slope)
    this.readForces(state, profile)
    this.readPoints(state.reactions, profile.pressure, this.model.weights)
    if (state.gap) this.readPoints(state.gap, profile.gap)
    return profile
  }

  private readForces(state: BeamState, { moment, shear }: Profile): void {
    const { x, loaded } = this
    const { cells, points, weights, beam } = this.model
    let force = 0
    let firstMoment = 0
    for (let cell = 1, point = 0; cell < cells.length; cell++) {
      for (; point < cell * pointsPerCell; point++) {
        const upward = state.resistance(point) - beam.weight * weights[point]
        force += upward
        firstMoment += upward * points[point]
      }
      const station = cell < loaded ? cell : cell + 2
      shear[station] = force
      moment[station] = force * cells[cell] - firstMoment
    }
    const [left, right] = [loaded - 1, loaded + 2]
    const width = x[right] - x[left]
    const t = (beam.position - x[left]) / width
    const meanShear = (moment[right] - moment[left]) / width
    moment.fill(hermite(moment[left], moment[right], shear[left], shear[right], width, t), loaded, right)
    const bulge = 6 * t * (1 - t) * (meanShear - (shear[left] + shear[right]) / 2)
    shear.fill(shear[left] + t * (shear[right] - shear[left]) + bulge, loaded, right)
    for (let station = loaded + 1; station < x.length; station++) {
      shear[station] -= state.force
      moment[station] -= state.force * (x[station] - beam.position)
    }
  }

  /** Interpolates between the two points on either side of each station. */
  private readPoints(values: Float64Array, out: Float64Array, divisors?: Float64Array): void {
    const { points } = this.model
    for (let station = 0, right = 1; station < out.length; station++) {
      while (right < points.length - 1 && points[right] < this.x[station]) right++
      const before = values[right - 1] / (divisors ? divisors[right - 1] : 1)
      const after = values[right] / (divisors ? divisors[right] : 1)
      const value =
        before + ((after - before) * (this.x[station] - points[right - 1])) / (points[right] - points[right - 1])
      out[station] = before >= 0 && after >= 0 ? Math.max(0, value) : value
    }
  }
}

/** The profile at the share t of the way from one to the other. */
export function blend(from: Profile, to: Profile, t: number): Profile {
  const entries = quantities.map((name) => [name, from[name].map((value, at) => value + t * (to[name][at] - value))])
  return Object.fromEntries(entries)
}

/** The largest and the smallest value of a curve, also between its stations. */
export class Extent {
  max = 0
  min = 0
  placeOfMax = 0
  placeOfMin = 0

  measure(x: Float64Array, values: Float64Array, slopes: Float64Array): this {
    this.max = -Infinity
    this.min = Infinity
    for (let at = 0; at < x.length; at++) {
      this.include(x[at], values[at])
      if (at === 0 || slopes[at - 1] * slopes[at] >= 0) continue
      const width = x[at] - x[at - 1]
      const t = slopes[at - 1] / (slopes[at - 1] - slopes[at])
      this.include(x[at - 1] + t * width, hermite(values[at - 1], values[at], slopes[at - 1], slopes[at], width, t))
    }
    return this
  }

  private include(place: number, value: number): void {
    if (value > this.max) {
      this.max = value
      this.placeOfMax = place
    }
    if (value < this.min) {
      this.min = value
      this.placeOfMin = place
    }
  }
}
