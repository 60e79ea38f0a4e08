import { pavementScene, type Scene } from '../../presentation/scene'
import type { KindDefinition } from '../definition'
import { actionOf } from './action'
import { presentRolling } from './present'
import { rollingProblems } from './problems'
import type { RollingResult } from './result'
import { rollingSchema, type RollingCase } from './schema'

function rollingScene(input: RollingCase): Scene {
  const scene = pavementScene(input)
  const { route, pulse, footprintsAt } = actionOf(input)
  const moving = pulse
    ? { path: ['pulse'], type: 'wheel' as const, footprints: footprintsAt(pulse.timeOfPeak) }
    : { path: ['path', 'from'], type: 'vehicle' as const, footprints: footprintsAt(0) }
  return { ...scene, loads: [...scene.loads, moving], route }
}

export const rolling: KindDefinition<RollingCase, RollingResult> = {
  schema: rollingSchema,
  starter: {
    format: 1,
    kind: 'rolling',
    layout: { columns: [3, 3], rows: [1.75] },
    section: {
      layers: [{ thickness: '170 mm', modulus: '32500 MPa', poisson: 0.2, density: 2500, thermalExpansion: 1e-5 }],
    },
    ground: { modulus: '40 MN/m3', density: 1800, activeDepth: 1, damping: '150 kN*s/m3' },
    joints: { type: 'shear', stiffness: '100 MN/m2' },
    vehicle: { wheels: [{ x: 0, y: 0 }], wheelLoad: '50 kN', tyrePressure: '0.6 MPa' },
    speed: '30 km/h',
    probes: [{ x: 1.5, y: 0.875 }],
  },
  problems: rollingProblems,
  scene: rollingScene,
  present: presentRolling,
}
