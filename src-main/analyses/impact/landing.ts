import type { ExtremeName } from '@shared/kinds/impact/result'
import type { BeamOnSoil } from '../../mechanics/impact/beam'
import type { Run } from './run'

/** A landing that loses more than this share of the work closes a length of gap almost at once. */
const slapShare = 0.005
/** Explicit solutions on 200 to 400 nodes reach about this multiple of `landingMoment` when that happens. */
const slapFactor = 3.5

/** The order of the moment where a beam's velocity jumps, as it does on taking up the soil's mass. */
export function landingMoment({ bendingStiffness, mass, ground }: BeamOnSoil, { landingSpeed }: Run): number {
  return (landingSpeed * Math.sqrt(bendingStiffness * mass) * ground.mass) / (mass + ground.mass)
}

/**
 * The moments that a landing could exceed. Its spike lasts microseconds and grows as the mesh shrinks, so ordinary
 * steps pass over it and seem to have settled: it has to be judged from the landing speed instead.
 */
export function momentsInDoubt(beam: BeamOnSoil, run: Run): ExtremeName[] {
  const slaps = run.energy.landing > slapShare * run.energy.work
  const reach = landingMoment(beam, run) * (slaps ? slapFactor : 1)
  return (['maxMoment', 'minMoment'] as const).filter((name) => reach > Math.abs(run.dynamic[name]))
}
