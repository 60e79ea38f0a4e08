import { combine } from '../../presentation/presentation'
import type { KindDefinition } from '../definition'
import type { ImpactResult } from './result'
import { impactSchema, type ImpactCase } from './schema'

export const impact: KindDefinition<ImpactCase, ImpactResult> = {
  schema: impactSchema,
  starter: { format: 1, kind: 'impact' },
  problems: () => [],
  scene: () => undefined,
  present: () => combine(),
}
