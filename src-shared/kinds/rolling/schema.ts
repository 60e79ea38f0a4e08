import { z } from 'zod'
import { header } from '../../schema/fields'

export const rollingSchema = z.strictObject({ ...header('rolling') })

export type RollingCase = z.output<typeof rollingSchema>
