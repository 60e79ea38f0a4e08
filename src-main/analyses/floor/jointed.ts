import type { Footprint } from '@shared/geometry/shapes'
import type { PlacementResult } from '@shared/kinds/floor/result'
import { winklerFoundation } from '../../mechanics/plate/winkler-foundation'
import type { AnalysisContext } from '../context'
import type { Solved } from '../slabs/plate/refinement'
import { readState } from '../slabs/plate/response'
import { PlateSetup, type BarePavement } from '../slabs/plate/setup'
import type { FloorModel } from './model'
import { slabsAround, type Placement } from './placements'

/**
 * `checked` is the `fine` mesh with its error estimated. The mesh never depends on that estimate, so a thickness
 * that the search has found gives the same stresses when it is entered.
 */
export type Effort = 'coarse' | 'fine' | 'checked'

const scales = { coarse: 1.4, fine: 0.4, checked: 0.4 }
const mostRemembered = 500

type Solution = Omit<PlacementResult, 'axle' | 'edge'>

/** Halving the spans cuts the error at least fourfold, so the finer mesh is out by at most a third of the change. */
function stressError({ readings: { summary: coarse } }: Solved, { readings: { summary: fine } }: Solved): number {
  const change = Math.max(Math.abs(fine.maxMoment - coarse.maxMoment), Math.abs(fine.minMoment - coarse.minMoment))
  return change / 3 / Math.max(fine.maxMoment, -fine.minMoment)
}

function solve(setup: PlateSetup, footprints: Footprint[], effort: Effort, context: AnalysisContext): Solution {
  const loading = { footprints, selfWeight: setup.pavement.selfWeight, temperatureDifference: 0 }
  const solveAt = (scale: number, start?: Solved): Solved => {
    const solver = setup.solver(setup.discretise(scale))
    const state = solver.solve(loading, () => context.progress(start ? 0.3 : 0), start?.state)
    return { state, readings: readState(solver, state, []) }
  }
  const coarse = effort === 'checked' ? solveAt(2 * scales[effort]) : undefined
  const fine = solveAt(scales[effort], coarse)
  const { summary, layers, pins } = fine.readings
  const totalLoad = footprints.reduce((sum, { force }) => sum + force, 0)
  const bearing = pins.flatMap(({ bearingStress }) => bearingStress ?? [])
  return {
    maxMoment: summary.maxMoment,
    minMoment: summary.minMoment,
    layers: layers.map(({ maxBottomStress, maxTopStress }) => ({ maxBottomStress, maxTopStress })),
    bearingStress: bearing.length ? bearing.reduce((most, stress) => Math.max(most, stress)) : undefined,
    totalLoad,
    totalReaction: summary.totalReaction - (summary.totalLoad - totalLoad),
    errorEstimate: coarse && stressError(coarse, fine),
  }
}

/** Slabs with densities may lift off under their own weight. Weightless ones stay on the ground, as in the integrals. */
export function solvePlacement(
  { section, length, subgradeModulus, inertia }: FloorModel,
  placement: Placement,
  effort: Effort,
  context: AnalysisContext,
): PlacementResult {
  const { layout, footprints } = slabsAround(placement, length)
  const { joints, axle, edge } = placement
  const heavy = inertia !== undefined
  const conditions = { selfWeight: heavy, liftOff: heavy, temperatureDifference: 0, supports: [], probes: [] }
  const pavement: BarePavement = { layout, section, joints, ...conditions, accuracy: 'normal' }

  // An edit to the traffic or the factors changes no stress, and so costs no solve.
  const remembered = context.memo.get('floor placements', '', () => new Map<string, Solution>())
  const key = JSON.stringify([pavement, subgradeModulus, footprints, effort])
  let solution = remembered.get(key)
  if (!solution) {
    const ground = winklerFoundation({ model: 'winkler', modulus: subgradeModulus, lenses: [], zones: [] }, section)
    solution = solve(new PlateSetup(pavement, ground, footprints), footprints, effort, context)
    if (remembered.size >= mostRemembered) remembered.clear()
    remembered.set(key, solution)
  }
  return { axle, edge, ...solution }
}
