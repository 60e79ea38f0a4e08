import type { Bending, DynamicFactors, PlacementResult } from '@shared/kinds/floor/result'
import { positionNames, type FloorCase, type PositionName } from '@shared/kinds/floor/schema'
import { facingOf, isPointLoad, trucksOf, type Truck } from '@shared/kinds/floor/trucks'
import { appliedFatigueFactor } from '../../mechanics/fatigue'
import { subtask, type AnalysisContext } from '../context'
import { fatigueCheck, strengthCheck, type FloorCheck } from './checks'
import { designFactorOf, dynamicFactorsOf } from './dynamic-factor'
import { facesOf } from './faces'
import { interiorBending } from './interior'
import { solvePlacement, type Effort } from './jointed'
import { interiorLoads, modelOf, type FloorModel } from './model'
import { placementsOf } from './placements'

/** The worst that one truck does at one position. */
export type Envelope = Bending & { placements?: PlacementResult[] }

export interface AssessedPosition {
  name: PositionName
  /** One for each truck. */
  envelopes: Envelope[]
  checks: FloorCheck[]
  /** Zero where there is nothing to check against. */
  utilisation: number
}

/** One slab under its trucks at all the chosen positions. */
export interface Assessment {
  model: FloorModel
  trucks: Truck[]
  /** One for each truck. */
  factors: DynamicFactors[]
  cycles?: number
  fatigueFactor: number
  /** Empty with point loads, under which no stress is finite. */
  positions: AssessedPosition[]
  utilisation: number
}

function envelopeOf(placements: PlacementResult[]): Envelope {
  const most = (value: (bending: Bending) => number): number => Math.max(...placements.map(value))
  return {
    maxMoment: most(({ maxMoment }) => maxMoment),
    minMoment: -most(({ minMoment }) => -minMoment),
    layers: placements[0].layers.map((_, layer) => ({
      maxBottomStress: most(({ layers }) => layers[layer].maxBottomStress),
      maxTopStress: most(({ layers }) => layers[layer].maxTopStress),
    })),
    placements,
  }
}

function envelopesAt(
  name: PositionName,
  input: FloorCase,
  { model, trucks }: Pick<Assessment, 'model' | 'trucks'>,
  effort: Effort,
  context: AnalysisContext,
): Envelope[] {
  const { slabSize, joints } = input
  return trucks.map((truck, index) => {
    context.progress(index / trucks.length)
    if (name === 'interior' || !slabSize) return interiorBending(model, interiorLoads(input, model, truck))
    const placements = placementsOf(name, { slabSize, joints }, truck.footprints, index ? 0 : facingOf(input))
    const solved = placements.map((placement, at) => {
      const [from, to] = [at, at + 1].map((count) => (index + count / placements.length) / trucks.length)
      return solvePlacement(model, placement, effort, subtask(context, from, to))
    })
    return envelopeOf(solved)
  })
}

/** The case must be free of obstacles. `loadScale` makes its own vehicle heavier or lighter. */
export function assess(input: FloorCase, effort: Effort, context: AnalysisContext, loadScale = 1): Assessment {
  const [model, trucks, faces] = [modelOf(input), trucksOf(input, loadScale), facesOf(input)]
  const factors = trucks.map((truck) => dynamicFactorsOf(input, model, truck))
  const cycles = input.traffic && trucks.reduce((sum, truck) => sum + (truck.cycles ?? 0), 0)
  const fatigueFactor = appliedFatigueFactor(cycles, input.uncappedFatigueFactor)
  const names = trucks[0].footprints.some(isPointLoad)
    ? []
    : positionNames.filter((name) => input.positions.includes(name))
  const positions = names.map((name, at) => {
    const envelopes = envelopesAt(
      name,
      input,
      { model, trucks },
      effort,
      subtask(context, at / names.length, (at + 1) / names.length),
    )
    const actions = envelopes.map((bending, index) => ({
      bending,
      dynamicFactor: designFactorOf(factors[index]),
      cycles: trucks[index].cycles,
    }))
    const checks = [
      ...faces.map((face) => strengthCheck(name, face, actions, { safetyFactor: input.safetyFactor, fatigueFactor })),
      ...faces.flatMap((face) => fatigueCheck(name, face, actions) ?? []),
    ]
    return { name, envelopes, checks, utilisation: Math.max(0, ...checks.map((check) => check.utilisation)) }
  })
  const utilisation = Math.max(0, ...positions.map((position) => position.utilisation))
  return { model, trucks, factors, cycles, fatigueFactor, positions, utilisation }
}
