import { z } from 'zod'

export const layeredGroundSchema = z.strictObject({ model: z.literal('layered') })

export type LayeredGround = z.output<typeof layeredGroundSchema>
