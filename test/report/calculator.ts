import { expect } from 'vitest'

const root =
  (degree = 2) =>
  (value) =>
    value ** (1 / degree)
const keys = { abs: Math.abs, min: Math.min, max: Math.max, sin: Math.sin, cos: Math.cos, exp: Math.exp }
const calculatorKeys = { ...keys, ln: Math.log, lg: Math.log10, π: Math.PI, root }

/** Works out printed arithmetic with none of the product's code. `10^(3)` is a power and `[…]` a unit. */
export function keyIn(printed, language) {
  const source = (language === 'ru' ? printed.replaceAll(',', '.').replaceAll(';', ',') : printed)
    .replace(/\[.*?\]|\s/g, '')
    .replace(/[·×]/g, '*')
    .replace(/(?<=^|[(,])−/g, '0-')
    .replaceAll('−', '-')
    .replaceAll('^', '**')
  return new Function(...Object.keys(calculatorKeys), `return ${source}`)(...Object.values(calculatorKeys))
}

/** Joins the lines of an equation, dropping a sign that is repeated at a break, and splits it at its equals signs. */
export function sidesOf(lines) {
  return lines
    .join('\n')
    .replace(/([=+−×/])\n\1/g, '$1')
    .replaceAll('\n', '')
    .split('=')
}

/** Asserts that the numbers printed in an equation give its printed result, to half of the fourth digit or of a unit. */
export function expectCheckable(lines, language) {
  const [, , numbers, result] = sidesOf(lines)
  if (result === undefined) return
  // Symbol = symbol = result = the same in other units.
  if (numbers.includes('[')) return
  const printed = keyIn(result, language)
  const fourthDigit = 10 ** (Math.floor(Math.log10(Math.abs(printed))) - 3)
  const lastDigit = result.includes('^') ? fourthDigit : Math.min(1, fourthDigit)
  expect(Math.abs(keyIn(numbers, language) - printed), lines.join('\n')).toBeLessThanOrEqual(0.500001 * lastDigit)
}

/** Typeset terms on one line, in the form that `keyIn` reads. */
export function linear(terms) {
  const forms = {
    unit: ({ text }) => `[${text}]`,
    subscript: ({ base, script }) => `${linear(base)}_${linear(script)}`,
    power: ({ base, script }) => `${linear(base)}^(${linear(script)})`,
    fraction: ({ above, below }) => `((${linear(above)})/(${linear(below)}))`,
    root: ({ body, degree = 2 }) => `(${linear(body)})^(1/${degree})`,
    brackets: ({ open, body }) => `${open === '|' ? 'abs' : ''}(${linear(body)})`,
  }
  return terms.map((term) => forms[term.type]?.(term) ?? term.text).join('')
}
