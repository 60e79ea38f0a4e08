import type { Message } from '../i18n/message'
import { translate, type Locale } from '../i18n/translate'
import type { Dimension } from '../units/dimensions'
import { displayUnit } from '../units/format'

/** A quantity with its unit, as on an axis, a legend or a column: "Deflection, mm". */
export function caption({ label, dimension }: { label: Message; dimension?: Dimension }, locale: Locale): string {
  const unit = dimension && displayUnit(dimension, locale)
  return translate(label, locale) + (unit ? `, ${unit}` : '')
}
