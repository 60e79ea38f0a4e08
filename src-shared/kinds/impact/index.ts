import type { KindDefinition } from '../definition'
import { presentImpact } from './present'
import { impactProblems } from './problems'
import type { ImpactResult } from './result'
import { impactSchema, type ImpactCase } from './schema'

export const impact: KindDefinition<ImpactCase, ImpactResult> = {
  schema: impactSchema,
  starter: {
    format: 1,
    kind: 'impact',
    length: 3,
    slab: { width: 1.75, thickness: '170 mm', modulus: '32500 MPa', density: 2500 },
    ground: { modulus: '70 MN/m2', mass: '700 kg/m', damping: '700 kN*s/m2' },
    pulse: { force: '50 kN', position: 0.15, speed: '36 km/h', contactLength: 0.3 },
  },
  problems: impactProblems,
  scene: () => undefined,
  present: presentImpact,
}
