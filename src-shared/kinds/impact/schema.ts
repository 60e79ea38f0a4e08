import { z } from 'zod'
import { header } from '../../schema/fields'

export const impactSchema = z.strictObject({ ...header('impact') })

export type ImpactCase = z.output<typeof impactSchema>
