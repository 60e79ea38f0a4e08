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

/** A property that is given replaces the one found from the slab. */
export function beamOf({ length, slab, bendingStiffness, mass, weight }: ImpactCase): Beam {
  const { width = 0, thickness = 0, modulus = 0, density = 0 } = slab ?? {}
  const massPerLength = mass ?? density * width * thickness
  return {
    length,
    bendingStiffness: bendingStiffness ?? (modulus * width * thickness ** 3) / 12,
    mass: massPerLength,
    weight: weight ?? massPerLength * gravity,
  }
}

export function durationOf({ duration, pulse }: ImpactCase): number {
  return duration ?? pulseOf(pulse).end
}

/** The length over which a long beam's deflection decays by the factor e. */
export function characteristicLength(bendingStiffness: number, modulus: number): number {
  return ((4 * bendingStiffness) / modulus) ** 0.25
}
