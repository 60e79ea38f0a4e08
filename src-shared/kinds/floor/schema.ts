import { z } from 'zod'
import { header } from '../../schema/fields'

export const floorSchema = z.strictObject({ ...header('floor') })

export type FloorCase = z.output<typeof floorSchema>
