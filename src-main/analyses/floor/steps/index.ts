import type { FloorResult } from '@shared/kinds/floor/result'
import type { FloorCase } from '@shared/kinds/floor/schema'
import type { Step } from '@shared/results/common'
import type { Assessment } from '../assess'
import { worstOf } from '../checks'
import { mostFatigued } from '../summary'
import { cycleSteps, fatigueSteps, strengthSteps } from './checks'
import { designFactorSteps, singleMassSteps } from './dynamics'
import { massSteps, slabSteps, wheelSteps } from './slab'

/** The hand calculation: the slab, one wheel, the dynamic factor, each position's governing face, then fatigue. */
export function floorSteps(input: FloorCase, assessment: Assessment, result: Omit<FloorResult, 'steps'>): Step[] {
  const { model, trucks, positions } = assessment
  const fatigued = mostFatigued(assessment)
  return [
    ...slabSteps(input, model),
    ...massSteps(input, model),
    ...wheelSteps(input, model, trucks[0], result.interiorCheck),
    ...singleMassSteps(input, model, result.singleMass),
    ...designFactorSteps(result),
    ...cycleSteps(input, result.fatigue),
    ...positions.flatMap(({ checks }) => {
      const strength = checks.filter((check) => check.type === 'strength')
      return strength.length ? strengthSteps(worstOf(strength), assessment) : []
    }),
    ...(fatigued && input.traffic ? fatigueSteps(fatigued, assessment, input.traffic.years) : []),
  ]
}
