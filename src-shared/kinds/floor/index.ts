import { combine } from '../../presentation/presentation'
import type { KindDefinition } from '../definition'
import type { FloorResult } from './result'
import { floorSchema, type FloorCase } from './schema'

export const floor: KindDefinition<FloorCase, FloorResult> = {
  schema: floorSchema,
  starter: { format: 1, kind: 'floor' },
  problems: () => [],
  scene: () => undefined,
  present: () => combine(),
}
