import type { Locale } from '@shared/i18n/translate'
import { dimensions, type Dimension } from '@shared/units/dimensions'
import { displayFactor } from '@shared/units/format'
import { readNumber } from '@shared/units/number'
import { parseQuantity } from '@shared/units/parse'

/** A draft's value in SI, if it can be read. */
export function siValue(stored: unknown, dimension: Dimension): number | undefined {
  if (typeof stored === 'number') return stored
  const parsed = typeof stored === 'string' ? parseQuantity(stored, dimension) : undefined
  return parsed && 'value' in parsed ? parsed.value : undefined
}

/** What a field shows for a stored value: the number in the display unit, or the text itself if it is no quantity. */
export function shownText(stored: unknown, dimension: Dimension, { language, units }: Locale): string {
  if (stored === undefined || stored === null) return ''
  const value = siValue(stored, dimension)
  if (value === undefined) return typeof stored === 'string' ? stored : JSON.stringify(stored)
  const shown = value / displayFactor(dimension, units)
  const text = String(Math.abs(shown) >= 1e6 ? Math.round(shown) : Number(shown.toPrecision(6)))
  return language === 'ru' ? text.replace('.', ',') : text
}

/**
 * What to store for typed text, in a form that reads the same in any language and units. A bare number is in the
 * display unit. Text that is no number is kept, so that validation can say what is wrong with it.
 */
export function storedValue(text: string, dimension: Dimension, locale: Locale): string | number | undefined {
  if (!text.trim()) return undefined
  const number = readNumber(text, locale.language === 'ru' ? ',' : '.')
  if (typeof number !== 'object') return text
  const unit = number.rest || dimensions[dimension][locale.units]
  const value = Number(number.value.toPrecision(15))
  return unit ? `${value} ${unit}` : value
}
