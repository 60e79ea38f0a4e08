import { z } from 'zod'
import { pavementFields } from '../../parts/pavement'
import { checkPulse, instantRange, pulseShapes } from '../../parts/pulse'
import { layerDensity, layerModulus } from '../../parts/section'
import { header, list, measure, named } from '../../schema/fields'

const position = measure('pulsePosition', 'length', { min: 0, max: 200, typical: 0.5 })

const pulseSchema = z
  .discriminatedUnion('shape', [
    z.strictObject({ ...pulseShapes.triangle, position }),
    z.strictObject({ ...pulseShapes.halfSine, position }),
    z.strictObject({ ...pulseShapes.table, position }),
  ])
  .superRefine(checkPulse)

const slabSchema = z.strictObject({
  width: measure('beamWidth', 'length', { min: 0.05, max: 20, typical: 1.5 }),
  thickness: measure('beamThickness', 'thickness', { min: 0.01, max: 3, typical: 0.15 }),
  modulus: layerModulus,
  density: layerDensity,
})

const groundSchema = z.strictObject({
  modulus: measure('beamGroundModulus', 'lineStiffness', { min: 2e4, max: 1e12, typical: 1e7 }),
  mass: measure('beamGroundMass', 'massPerLength', { min: 0, max: 1e6, typical: 250 }).default(0),
  damping: measure('beamGroundDamping', 'lineDamping', { min: 0, max: 1e10, typical: 2e5 }).default(0),
})

export const impactSchema = z.strictObject({
  ...header('impact'),
  length: measure('beamLength', 'length', { min: 0.1, max: 200, typical: 3 }),
  slab: named('beamSlab', slabSchema).optional(),
  bendingStiffness: measure('beamStiffness', 'beamStiffness', { min: 5e3, max: 1e14, typical: 2e6 }).optional(),
  mass: measure('beamMass', 'massPerLength', { min: 2, max: 1e6, typical: 400 }).optional(),
  weight: measure('beamWeight', 'forcePerLength', { min: 0, max: 1e7, typical: 4000 }).optional(),
  ground: named('beamGround', groundSchema),
  pulse: named('pulse', pulseSchema),
  duration: measure('duration', 'time', { ...instantRange, zero: false }).optional(),
  liftOff: pavementFields.liftOff,
  times: list('profileTimes', measure('profileTime', 'time', instantRange), 0, 12).default([]),
  riseTimes: list('riseTimes', measure('riseTime', 'time', { ...instantRange, zero: false }), 0, 30).default([]),
})

export type ImpactCase = z.output<typeof impactSchema>
