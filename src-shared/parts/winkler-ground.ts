import { z } from 'zod'
import { message } from '../i18n/message'
import { interval, list, measure, reject } from '../schema/fields'
import { checkBoreholes, subgradeRange, surveyedModuli, surveyFields } from './survey'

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

export const winklerGroundSchema = z
  .strictObject({
    model: z.literal('winkler').default('winkler'),
    // It may be left out of a case that has a survey, but a parsed case always has it.
    modulus: subgradeModulus.optional() as z.ZodType<number>,
    ...surveyFields,
    lenses: list('lenses', lens, 0, 200).default([]),
    zones: list('zones', zone, 0, 200).default([]),
    ...soilMassFields,
  })
  .superRefine((ground, context) => {
    const sources = [ground.modulus, ground.boreholes?.[0], ground.grid].filter((source) => source !== undefined).length
    if (sources !== 1) reject(context, message(sources ? 'invalid.modulusTwice' : 'invalid.missing'), ['modulus'])
    checkBoreholes(ground, context)
  })
  .overwrite((ground) => {
    const moduli = surveyedModuli(ground)
    return moduli.length
      ? { ...ground, modulus: moduli.reduce((sum, modulus) => sum + modulus) / moduli.length }
      : ground
  })

/** With a survey, `modulus` is only its mean. The modulus at a point comes from `modulusWithin`. */
export type WinklerGround = z.output<typeof winklerGroundSchema>
