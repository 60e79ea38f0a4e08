import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { coherentFactor, unitsFor } from '@shared/formula/coherent-units'
import { evaluate, parseFormula } from '@shared/formula/expression'
import { workStep } from '@shared/formula/worked-step'
import { verbatim } from '@shared/i18n/message'
import { dimensions, quantity, unitSystems } from '@shared/units/dimensions'
import { knownUnit } from '@shared/units/units'
import { expectNear } from '../support/near'
import { expectCheckable, keyIn, linear, sidesOf } from './calculator'

function stepOf(symbol, formula, values, dimension) {
  const numbers = Object.fromEntries(Object.entries(values).map(([name, { value }]) => [name, value]))
  const result = quantity(evaluate(parseFormula(formula), numbers), dimension)
  return { title: verbatim(''), symbol, formula, values, result }
}

const printed = (step, language = 'en', units = 'si') => workStep(step, { language, units }).lines.map(linear)
const ratio = (value) => quantity(value, 'ratio')

const stiffness = stepOf(
  'D',
  'E * h^3 / (12 * (1 - nu^2))',
  { E: quantity(3e10, 'modulus'), h: quantity(0.2, 'thickness'), nu: ratio(0.2) },
  'plateStiffness',
)

describe('reading a formula', () => {
  test.each([
    ['-a^2', -9],
    ['(-a)^2', 9],
    ['2^-a', 0.125],
    ['2^a^2', 512],
    ['12 / a / 2', 2],
    ['1 - a * 2^2', -11],
    ['max (1, a, 2) + lg(100) + cos(pi)', 4],
  ])('%s is %d', (formula, value) => expect(evaluate(parseFormula(formula), { a: 3 })).toBe(value))

  test.each(['a % 2', 'tan(a)', 'a.b', '"a"', 'constructor', 'b'])('%s is refused', (formula) => {
    expect(() => evaluate(parseFormula(formula), { a: 3 })).toThrow(/formula/)
  })
})

describe('a worked step', () => {
  test('is substituted in coherent units of the reader’s system', () => {
    expect(sidesOf(printed(stiffness))).toEqual([
      'D',
      '((E·h^(3))/(12·(1−ν^(2))))',
      '((30\u00a0000·0.2^(3))/(12·(1−0.2^(2))))',
      '20.83[MN·m]',
    ])
    expect(sidesOf(printed(stiffness, 'ru', 'technical')).at(-1)).toBe('2124[тс·м]')
    expect(workStep(stiffness, { language: 'ru', units: 'si' }).given.map(linear)).toEqual([
      'E=30\u00a0000[МПа]',
      'h=0,2[м]',
      'ν=0,2',
    ])
  })

  test('stays in SI when its constants hide units', () => {
    const step = stepOf('k', 'max(1.6 - h, 1)', { h: quantity(0.7, 'thickness') }, 'ratio')
    expect(sidesOf(printed(step, 'ru', 'us'))[2]).toBe('max(1,6−0,7;\u20091)')
  })

  test('shows more digits where a difference needs them', () => {
    const step = stepOf('d', 'a - b', { a: ratio(Math.PI), b: ratio(355 / 113.01) }, 'ratio')
    expect(sidesOf(printed(step))[2]).toMatch(/^3\.141592\d+−3\.14131\d+$/)
  })

  test('prints the solver’s result, not its own', () => {
    expect(sidesOf(printed({ ...stiffness, result: quantity(5e6, 'plateStiffness') })).at(-1)).toBe('5[MN·m]')
  })

  test.each(['en', 'ru'])('breaks a long formula into lines, in %s', (language) => {
    const names = Array.from({ length: 20 }, (_, index) => `P_${index}`)
    const values = Object.fromEntries(names.map((name, index) => [name, quantity(1e5 / (index + 3), 'force')]))
    const lines = printed(stepOf('P', `sqrt((${names.join('^2 + ')}^2) / 20)`, values, 'force'), language)
    expect(lines.length).toBeGreaterThan(3)
    expect(Math.max(...lines.map((line) => line.replace(/[_^()]/g, '').length))).toBeLessThan(80)
    expectCheckable(lines, language)
  })

  test('has a coherent unit for every dimension', () => {
    for (const system of unitSystems) {
      for (const dimension of Object.keys(dimensions)) {
        const step = stepOf('a', 'b', { b: quantity(1, dimension) }, dimension)
        const units = unitsFor(step, parseFormula('b'), system)
        const [mass, length, , temperature] = knownUnit(dimensions[dimension].si).powers
        const [force, size, degree] = [units.force, units.length, units.degree].map((unit) => knownUnit(unit).factor)
        const expected = force ** mass * size ** (length - mass) * degree ** temperature
        expectNear(coherentFactor(dimension, units), expected, 1e-12, { label: dimension })
      }
    }
  })

  test('of any shape can be keyed into a calculator', async () => {
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof({ maxDepth: 4 }, fc.constantFrom('a', 'b', 'c', '2', 'pi'), tie('operation'), tie('unary')),
      operation: fc
        .tuple(tie('formula'), fc.constantFrom(...'+-*/^'), tie('formula'))
        .map((parts) => `(${parts.join('')})`),
      unary: fc
        .tuple(fc.constantFrom('-(#)', 'sqrt(#)', 'min(#, 3)', '(#)^(1/4)', '(#)^2'), tie('formula'))
        .map(([form, inner]) => form.replace('#', inner)),
    }))
    const value = fc.constantFrom(-2.5, 0.75, 3, 2e7, 1.5e-5, -4e-6, 12_500).map(ratio)
    const values = fc.record({ a: value, b: value, c: value })
    const property = fc.property(formula, values, fc.constantFrom('en', 'ru'), (text, numbers, language) => {
      const step = stepOf('x', `1 * a * ${text}`, numbers, 'ratio')
      fc.pre(Number.isFinite(step.result.value))
      expectNear(keyIn(sidesOf(printed(step, language))[2], language), step.result.value, 1e-9)
    })
    await fc.assert(property, { seed: 8, numRuns: 500 })
  })
})
