import { rotate, type Footprint, type Outline, type Point } from '@shared/geometry/shapes'
import { applyLaw, type Tensor } from '../section'
import { influenceAtRest } from './at-rest'
import { influenceOfMotion } from './in-motion'
import { turned, type InfluenceField } from './influence'
import { reduced } from './outline'

/** A thin plate without edges on springs that also pull. A `PlateSection` with a subgrade modulus is one. */
export interface InfiniteSlab {
  /** D, in N·m. */
  stiffness: number
  poisson: number
  subgradeModulus: number
}

/** Steady motion of all the loads together, slower than the critical speed. */
export interface Motion {
  speed: number
  /** Of the slab and the soil that moves with it. */
  massPerArea: number
  /** The direction of travel, from x towards y. Along x by default. */
  heading?: number
}

export interface Response {
  deflection: number
  curvature: Tensor
  /** Not finite under a point load, like the curvature. */
  moment: Tensor
}

export function lengthOf({ stiffness, subgradeModulus }: InfiniteSlab): number {
  return (stiffness / subgradeModulus) ** 0.25
}

export function criticalSpeed({ stiffness, subgradeModulus }: InfiniteSlab, massPerArea: number): number {
  return Math.sqrt((2 * Math.sqrt(subgradeModulus * stiffness)) / massPerArea)
}

export function speedRatioOf(slab: InfiniteSlab, motion?: Motion): number {
  return motion?.speed ? motion.speed / criticalSpeed(slab, motion.massPerArea) : 0
}

/**
 * The response at any point, which moves with the loads. Solves D∇⁴w + m v² ∂²w/∂ξ² + k w = load, with ξ along the travel.
 * Keep the returned function for many points, and in motion ask for them row by row along the travel.
 */
export function responseField(slab: InfiniteSlab, loads: Footprint[], motion?: Motion): (point: Point) => Response {
  const length = lengthOf(slab)
  const speedRatio = speedRatioOf(slab, motion)
  if (!(speedRatio < 1)) throw new RangeError(`No steady response exists at ${speedRatio} of the critical speed`)
  const heading = motion?.heading ?? 0
  const fieldsOf = (outline: Outline): InfluenceField[] =>
    speedRatio ? [influenceAtRest(outline), influenceOfMotion(outline, speedRatio)] : [influenceAtRest(outline)]
  const shared = new Map<string, InfluenceField[]>()
  const sources = loads.flatMap((load) => {
    const outline = reduced(load, length, heading)
    const key = JSON.stringify(outline)
    const fields = shared.get(key) ?? fieldsOf(outline)
    shared.set(key, fields)
    const { x, y } = rotate(load, -heading)
    return fields.map((field) => ({ x, y, field, scale: load.force / slab.stiffness }))
  })
  const law = { direct: slab.stiffness, cross: slab.stiffness * slab.poisson, constant: 0 }
  return (point) => {
    const { x, y } = heading ? rotate(point, -heading) : point
    let deflection = 0
    const sum = { x: 0, y: 0, xy: 0 }
    for (const source of sources) {
      const influence = source.field((x - source.x) / length, (y - source.y) / length)
      deflection += source.scale * influence.deflection
      sum.x += source.scale * influence.x
      sum.y += source.scale * influence.y
      sum.xy += source.scale * influence.xy
    }
    const curvature = turned(sum, heading)
    return { deflection: deflection * length ** 2, curvature, moment: applyLaw(law, curvature) }
  }
}
