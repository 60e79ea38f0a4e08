import { pulseOf } from '../../parts/pulse'
import { gravity } from '../../units/dimensions'
import type { ImpactCase } from './schema'

/** A slab as a beam of its whole width. Mass and weight are per length. */
export interface Beam {
  length: number
  bendingStiffness: number
  mass: number
  weight: number
}

export type BeamGround = ImpactCase['ground']

export type SlabInput = NonNullable<ImpactCase['slab']>

export function sectionOfSlab({
  width,
  thickness,
  modulus,
  density,
}: SlabInput): Pick<Beam, 'bendingStiffness' | 'mass'> {
  return { bendingStiffness: (modulus * width * thickness ** 3) / 12, mass: density * width * thickness }
}

/** A property that is given replaces the one found from the slab. */
export function beamOf({ length, slab, ...given }: ImpactCase): Beam {
  const found = slab ? sectionOfSlab(slab) : { bendingStiffness: 0, mass: 0 }
  const { bendingStiffness = found.bendingStiffness, mass = found.mass, weight = mass * gravity } = given
  return { length, bendingStiffness, mass, weight }
}

export function durationOf({ duration, pulse }: ImpactCase): number {
  return duration ?? pulseOf(pulse).end
}

/** The length over which a long beam's deflection decays by the factor e. */
export function characteristicLength(bendingStiffness: number, modulus: number): number {
  return ((4 * bendingStiffness) / modulus) ** 0.25
}
