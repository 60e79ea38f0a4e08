import { contains, overlaps, type Interval, type Rectangle } from '@shared/geometry/shapes'
import type { WinklerGround } from '@shared/parts/winkler-ground'
import { surveyedModuli } from '@shared/parts/survey'
import { inverseDistance, monotoneSurface } from '../numerics/interpolation'

export type ModulusAt = (x: number, y: number) => number

/** Lenses or zones, each a rectangle with a modulus. */
type Region = WinklerGround['zones'][number]

/** From 0 at the start of an interval to 1 at its end. */
const shareOf = ([from, to]: Interval, at: number): number => (at - from) / (to - from)

/** The modulus before lenses and zones: the given one, or a smooth map that stays within the survey's values. */
function baseModulus(ground: WinklerGround): ModulusAt {
  if (ground.grid) return monotoneSurface(ground.grid)
  const { boreholes = [], modulus } = ground
  return boreholes.length > 1 ? inverseDistance(boreholes, surveyedModuli(ground)) : () => modulus
}

/** The subgrade modulus within `bounds`. Lenses, then zones, each act on what lies before them in the lists. */
export function modulusWithin(ground: WinklerGround, bounds: Rectangle): ModulusAt {
  const [lenses, zones] = [ground.lenses, ground.zones].map((regions) =>
    regions.filter((region) => overlaps(region, bounds)),
  )
  zones.reverse()
  const base = baseModulus(ground)
  return (x, y) => {
    for (const zone of zones)
      if (x >= zone.x[0] && x <= zone.x[1] && y >= zone.y[0] && y <= zone.y[1]) return zone.modulus
    let modulus = base(x, y)
    for (const lens of lenses) {
      const [u, v] = [shareOf(lens.x, x), shareOf(lens.y, y)]
      if (u > 0 && u < 1 && v > 0 && v < 1)
        modulus -= (modulus - lens.modulus) * Math.sin(Math.PI * u) * Math.sin(Math.PI * v)
    }
    return modulus
  }
}

/** The lenses and zones whose border passes through `bounds`. */
export function regionsCrossing(ground: WinklerGround, bounds: Rectangle): Region[] {
  return [...ground.lenses, ...ground.zones].filter((region) => overlaps(region, bounds) && !contains(region, bounds))
}

export function isUniform({ lenses, zones, boreholes = [], grid }: WinklerGround): boolean {
  return !lenses.length && !zones.length && !grid && boreholes.length < 2
}
