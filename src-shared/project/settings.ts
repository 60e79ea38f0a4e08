import { z } from 'zod'
import { languages } from '../i18n/catalogue'
import { unitSystems } from '../units/dimensions'

export const themes = ['system', 'light', 'dark'] as const

/** What the user has chosen. A setting that is absent follows the system. */
export const settingsSchema = z
  .object({ language: z.enum(languages), units: z.enum(unitSystems), theme: z.enum(themes) })
  .partial()

export type Settings = z.output<typeof settingsSchema>
