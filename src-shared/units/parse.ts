import { message, type Message } from '../i18n/message'
import { dimensions, type Dimension } from './dimensions'
import { readNumber, type DecimalMark } from './number'
import { knownUnit, parseUnit, sameDimension } from './units'

export interface ParseOptions {
  /** The unit of a number that has none, such as the one shown beside a field. SI by default. */
  assumedUnit?: string
  decimalMark?: DecimalMark
}

export type ParsedQuantity = { value: number; hasUnit: boolean } | { error: Message }

const longestText = 100

/** Reads `180 mm`, `4,54 кгс/см³` or `0.18` as a value in SI base units. */
export function parseQuantity(text: string, dimension: Dimension, options: ParseOptions = {}): ParsedQuantity {
  const number = text.length <= longestText ? readNumber(text, options.decimalMark) : undefined
  if (!number) return { error: message('invalid.notANumber', { text: text.slice(0, longestText) }) }
  if (number === 'ambiguous') {
    const params = { text, decimal: text.replace(',', '.'), thousands: text.replace(',', '') }
    return { error: message('invalid.ambiguousNumber', params) }
  }
  const hasUnit = number.rest !== ''
  const unitText = hasUnit ? number.rest : options.assumedUnit
  if (unitText === undefined) return { value: number.value, hasUnit }

  const expected = dimensions[dimension].si
  const unit = parseUnit(unitText)
  if (!unit || !sameDimension(unit, knownUnit(expected))) {
    if (!expected) return { error: message('invalid.noUnitExpected', { text }) }
    return { error: message(unit ? 'invalid.wrongDimension' : 'invalid.unknownUnit', { unit: unitText, expected }) }
  }
  // Rounding to 15 digits makes `180 mm` the same number as 0.18.
  const value = Number((number.value * unit.factor).toPrecision(15))
  return Number.isFinite(value) ? { value, hasUnit } : { error: message('invalid.notANumber', { text }) }
}
