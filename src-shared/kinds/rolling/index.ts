import { combine } from '../../presentation/presentation'
import type { KindDefinition } from '../definition'
import type { RollingResult } from './result'
import { rollingSchema, type RollingCase } from './schema'

export const rolling: KindDefinition<RollingCase, RollingResult> = {
  schema: rollingSchema,
  starter: { format: 1, kind: 'rolling' },
  problems: () => [],
  scene: () => undefined,
  present: () => combine(),
}
