import { z } from 'zod'
import { interval, list, measure } from '../schema/fields'

export const subgradeRange = { min: 1e4, max: 1e12, typical: 5e7 }
export const subgradeModulus = measure('subgradeModulus', 'subgradeModulus', subgradeRange)

/** The soil that moves with the slab in dynamics. */
export const soilMassFields = {
  density: measure('soilDensity', 'density', { min: 100, max: 5000, typical: 1800, zero: true }).optional(),
  activeDepth: measure('activeDepth', 'length', { min: 0, max: 50, typical: 1.5 }).optional(),
}

const region = { x: interval('rangeX'), y: interval('rangeY') }
const regionRange = { ...subgradeRange, zero: true }
const lens = z.strictObject({ ...region, modulus: measure('lensModulus', 'subgradeModulus', regionRange) })
const zone = z.strictObject({ ...region, modulus: measure('zoneModulus', 'subgradeModulus', regionRange) })

export const winklerGroundSchema = z.strictObject({
  model: z.literal('winkler').default('winkler'),
  modulus: subgradeModulus,
  lenses: list('lenses', lens, 0, 200).default([]),
  zones: list('zones', zone, 0, 200).default([]),
  ...soilMassFields,
})

export type WinklerGround = z.output<typeof winklerGroundSchema>
