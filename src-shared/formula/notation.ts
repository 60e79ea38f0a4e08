import type { Language } from '../i18n/catalogue'
import { formatNumber } from '../units/format'

/**
 * A piece of typeset mathematics. MathML, Typst and Word each have a direct counterpart of every one.
 * A `letter` is italic and a `word` upright; an `operator` has space around it and a `mark` has none.
 */
export type Term =
  | { type: 'number' | 'letter' | 'word' | 'unit' | 'operator' | 'mark'; text: string }
  | { type: 'subscript' | 'power'; base: Term[]; script: Term[] }
  | { type: 'fraction'; above: Term[]; below: Term[] }
  | { type: 'root'; body: Term[]; degree?: string }
  | { type: 'brackets'; open: string; close: string; body: Term[] }

export const operator = (text: string): Term => ({ type: 'operator', text })
export const mark = (text: string): Term => ({ type: 'mark', text })
export const bracketed = (body: Term[]): Term => ({ type: 'brackets', open: '(', close: ')', body })

const greekNames =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega'

/** The names above stand in the order of Unicode, with a gap for the final sigma. */
const greek = new Map(
  greekNames.split(' ').flatMap((name, index) => [
    [name, String.fromCodePoint(0x3b1 + index)],
    [name[0].toUpperCase() + name.slice(1), String.fromCodePoint(0x391 + index)],
  ]),
)

function nameTerm(name: string): Term {
  const text = greek.get(name) ?? name
  if (/^\d+$/.test(text)) return { type: 'number', text }
  return { type: /^[A-Za-zα-ω]$/.test(text) ? 'letter' : 'word', text }
}

/** `sigma_t_1` becomes σ with the subscript "t,1". */
export function symbolTerms(name: string): Term[] {
  const [base, ...subscripts] = name.split('_').map(nameTerm)
  if (!subscripts.length) return [base]
  return [{ type: 'subscript', base: [base], script: subscripts.flatMap((part) => [mark(','), part]).slice(1) }]
}

const isPlain = (size: number): boolean => size === 0 || (size >= 1e-3 && size < 1e6)

/** Rounds to significant digits, but keeps whole a whole part that is printed in full. */
export function roundTo(value: number, digits: number): number {
  const size = Math.abs(value)
  return isPlain(size) && size >= 10 ** digits ? Math.sign(value) * Math.round(size) : Number(value.toPrecision(digits))
}

/** All the digits of a number, with a power of ten if it is very large or small. */
export function numberTerms(value: number, language: Language): Term[] {
  if (value < 0) return [mark('−'), ...numberTerms(-value, language)]
  const digits = (size: number): Term => ({ type: 'number', text: formatNumber(size, language, 15) })
  if (isPlain(value)) return [digits(value)]
  const [mantissa, exponent] = value.toExponential().split('e').map(Number)
  const power: Term = { type: 'power', base: [digits(10)], script: numberTerms(exponent, language) }
  return mantissa === 1 ? [power] : [digits(mantissa), mark('·'), power]
}
