import type { EnergyBalance } from '@shared/results/energy'

/** A landing that loses more than this share of the work closes a length of gap almost at once. */
const slapShare = 0.005
/** Explicit solutions of beams on 200 to 400 nodes reach about this multiple of `landingMoment` when that happens. */
const slapFactor = 3.5
/** They stay below this multiple when the gap closes gradually. */
const gentleFactor = 0.7

/** For a beam's whole width, or for a unit width of plate. */
export interface Landing {
  bendingStiffness: number
  mass: number
  soilMass: number
  speed: number
  energy: EnergyBalance
}

/** The order of the moment where a slab's velocity jumps, as it does on taking up the soil's mass. */
export function landingMoment({ bendingStiffness, mass, soilMass, speed }: Landing): number {
  return (speed * Math.sqrt(bendingStiffness * mass) * soilMass) / (mass + soilMass)
}

/**
 * The moments that a landing could exceed. Its spike lasts microseconds and grows as the mesh shrinks, so ordinary
 * steps pass over it and seem to have settled: it has to be judged from the landing speed instead.
 */
export function momentsInDoubt(
  landing: Landing,
  moments: Record<'maxMoment' | 'minMoment', number>,
): ('maxMoment' | 'minMoment')[] {
  const slaps = landing.energy.landing > slapShare * landing.energy.work
  const reach = landingMoment(landing) * (slaps ? slapFactor : gentleFactor)
  return (['maxMoment', 'minMoment'] as const).filter((name) => reach > Math.abs(moments[name]))
}
