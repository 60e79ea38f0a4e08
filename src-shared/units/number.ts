/** Which mark separates decimals, when the language or the rest of the file has settled it. */
export type DecimalMark = ',' | '.'

/** `1,500`: one and a half, or fifteen hundred. */
const ambiguous = /^[1-9]\d{0,2},\d{3}$/
const space = /[\s'’]/
const grouped = { ',': /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/, '.': /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/ }
const spaced = /^\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/
const plain = /^(?:\d+[.,]?\d*|[.,]\d+)$/

/** Matches the number at the start of a text, in groups: sign, digits with their separators, and exponent twice. */
export const leadingNumber =
  /^([-+−–]?)\s?((?:\d|[.,]\d)(?:[\d.,]|[\s'’](?=\d{3}(?!\d)))*)(?:[eEеЕ]([-+−]?\d+)|\s?[*·×xх]\s?10\^([-+−]?\d+))?/

/** The decimal mark that these digits prove, if they prove one. */
export function provenMark(digits: string): DecimalMark | undefined {
  if (ambiguous.test(digits)) return undefined
  if (grouped['.'].test(digits)) return '.'
  if (digits.includes(',')) return ','
  return undefined
}

function digitsValue(digits: string, mark?: DecimalMark): number | 'ambiguous' | undefined {
  if (space.test(digits))
    return spaced.test(digits) ? Number(digits.replace(/[\s'’]/g, '').replace(',', '.')) : undefined
  if (ambiguous.test(digits)) return mark ? Number(digits.replace(',', mark === ',' ? '.' : '')) : 'ambiguous'
  if (plain.test(digits)) return Number(digits.replace(',', '.'))
  if (grouped['.'].test(digits)) return Number(digits.replaceAll(',', ''))
  if (grouped[','].test(digits)) return Number(digits.replaceAll('.', '').replace(',', '.'))
  return undefined
}

const raisedPower = /10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/
export const superscripts = '⁰¹²³⁴⁵⁶⁷⁸⁹'

/** Rewrites raised digits and the raised minus on the line. */
export function lowered(text: string): string {
  return text.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹]/g, (digit) => String(superscripts.indexOf(digit))).replaceAll('⁻', '-')
}

/** Splits `1 500,5 kN` into its number and the rest. A single point is always a decimal point. */
export function readNumber(
  text: string,
  mark?: DecimalMark,
): { value: number; rest: string } | 'ambiguous' | undefined {
  const trimmed = text.trim().replace(raisedPower, (_, power: string) => `10^${lowered(power)}`)
  const match = leadingNumber.exec(trimmed)
  if (!match) return undefined
  const [whole, sign, digits, exponent, powerOfTen] = match
  const size = digitsValue(digits, mark)
  if (typeof size !== 'number') return size
  const power = Number((exponent ?? powerOfTen ?? '0').replace('−', '-'))
  const value = (sign && sign !== '+' ? -1 : 1) * (power < 0 ? size / 10 ** -power : size * 10 ** power)
  return Number.isFinite(value) ? { value, rest: trimmed.slice(whole.length).trim() } : undefined
}
