import { translate, type Locale } from '@shared/i18n/translate'
import type { Column } from '@shared/presentation/presentation'
import { displayUnit } from '@shared/units/format'

/** `Force, kN`, which the table reader understands too. */
export function headingOf({ label, dimension }: Column, locale: Locale): string {
  return [translate(label, locale), dimension && displayUnit(dimension, locale)].filter(Boolean).join(', ')
}
