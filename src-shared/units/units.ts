import type { Language } from '../i18n/catalogue'
import { gravity } from './dimensions'
import { lowered, superscripts } from './number'

/** A unit's size in SI, and its powers of mass, length, time and temperature. */
export interface Unit {
  factor: number
  powers: readonly number[]
}

const pure = [0, 0, 0, 0]
const mass = [1, 0, 0, 0]
const length = [0, 1, 0, 0]
const time = [0, 0, 1, 0]
const temperature = [0, 0, 0, 1]
const force = [1, 1, -2, 0]
const pressure = [1, -1, -2, 0]
const weightPerVolume = [1, -2, -2, 0]
const inch = 0.0254
const foot = 12 * inch
const pound = 0.45359237
const poundForce = pound * gravity

/** Size, powers, then spellings: the Latin symbol, the Russian one, and any others. */
const symbols: [number, number[], ...string[]][] = [
  [1, pure, '1', '1'],
  [0.01, pure, '%', '%'],
  [1, pure, 'rad', 'рад'],
  [1e-3, pure, 'mrad', 'мрад'],
  [Math.PI / 180, pure, 'deg', 'град', '°'],
  [1e-3, length, 'mm', 'мм'],
  [1e-2, length, 'cm', 'см'],
  [1e-1, length, 'dm', 'дм'],
  [1, length, 'm', 'м'],
  [1e3, length, 'km', 'км'],
  [inch, length, 'in', 'дюйм', 'inch', 'inches', '"', '″'],
  [foot, length, 'ft', 'фут', 'foot', 'feet', "'", '′'],
  [1e-3, mass, 'g', 'г'],
  [1, mass, 'kg', 'кг'],
  [1e3, mass, 't', 'т'],
  [pound, mass, 'lb', 'фунт', 'lbs', 'lbm'],
  [pound / foot ** 3, [1, -3, 0, 0], 'pcf', 'pcf'],
  [1e-3, time, 'ms', 'мс'],
  [1, time, 's', 'с', 'sec', 'сек'],
  [60, time, 'min', 'мин'],
  [3600, time, 'h', 'ч', 'hr', 'час'],
  [1, [0, 0, -1, 0], 'Hz', 'Гц'],
  [(5280 * foot) / 3600, [0, 1, -1, 0], 'mph', 'mph'],
  [1, temperature, 'K', 'К'],
  [1, temperature, 'degC', '°С', '°C', 'C'],
  [5 / 9, temperature, 'degF', '°F', 'F'],
  [1, force, 'N', 'Н'],
  [1e3, force, 'kN', 'кН'],
  [1e6, force, 'MN', 'МН'],
  [1e9, force, 'GN', 'ГН'],
  [gravity, force, 'kgf', 'кгс'],
  [1e3 * gravity, force, 'tf', 'тс'],
  [poundForce, force, 'lbf', 'lbf'],
  [1e3 * poundForce, force, 'kip', 'kip', 'kips'],
  [1, pressure, 'Pa', 'Па'],
  [1e3, pressure, 'kPa', 'кПа'],
  [1e6, pressure, 'MPa', 'МПа'],
  [1e9, pressure, 'GPa', 'ГПа'],
  [1e5, pressure, 'bar', 'бар'],
  [101325, pressure, 'atm', 'атм'],
  [poundForce / inch ** 2, pressure, 'psi', 'psi'],
  [(1e3 * poundForce) / inch ** 2, pressure, 'ksi', 'ksi'],
  [poundForce / foot ** 2, pressure, 'psf', 'psf'],
  [(1e3 * poundForce) / foot ** 2, pressure, 'ksf', 'ksf'],
  [poundForce / inch ** 3, weightPerVolume, 'pci', 'pci'],
  [1, [1, 2, -2, 0], 'J', 'Дж'],
  [1e3, [1, 2, -2, 0], 'kJ', 'кДж'],
]

const exact = new Map(symbols.flatMap(([factor, powers, ...names]) => names.map((name) => [name, { factor, powers }])))
const russian = new Map(symbols.map(([, , latin, cyrillic]) => [latin, cyrillic]))
const anyCase = new Map([...exact].map(([name, unit]) => [name.toLowerCase(), unit]))
/** By the SI these are milli- and mega- units of their own, so their case is not forgiven. */
const caseMatters = new Set(['mN', 'мН', 'Mm', 'Мм'])

function symbolUnit(name: string): Unit | undefined {
  return exact.get(name) ?? (caseMatters.has(name) ? undefined : anyCase.get(name.toLowerCase()))
}

/** Multiplies `unit` by a product such as `kN*m2`, or divides when `sign` is −1. */
function timesProduct(unit: Unit, product: string, sign: number): Unit | undefined {
  let { factor, powers } = unit
  for (const term of product
    .replace(/^\s*\((.*)\)\s*$/, '$1')
    .trim()
    .split(/\s*[*·⋅×]\s*|\s+|(?<=\p{L})[-.](?=\p{L})/u)) {
    const [, name = '', exponent = '1'] = /^(1|[^\d^-]+)(?:\^?(-?\d))?$/.exec(term) ?? []
    const symbol = symbolUnit(name)
    if (!symbol) return undefined
    const power = sign * Number(exponent)
    factor *= symbol.factor ** power
    powers = powers.map((sum, index) => sum + power * symbol.powers[index])
  }
  return { factor, powers }
}

/** Reads `kN*s/m2`, `кгс/см³` or `kN/(m·s)`. Everything after a slash divides. The empty text is the unit 1. */
export function parseUnit(text: string): Unit | undefined {
  const plain = lowered(text)
    .replaceAll('−', '-')
    .replace(/º/g, '°')
    .replace(/(?<=\p{L})\.$/u, '')
  const [numerator, ...denominators] = plain.split('/')
  let unit = timesProduct({ factor: 1, powers: pure }, numerator.trim() || '1', 1)
  for (const denominator of denominators) unit &&= timesProduct(unit, denominator, -1)
  return unit
}

/** For units written in the source, where a wrong one is a bug. */
export function knownUnit(text: string): Unit {
  const unit = parseUnit(text)
  if (!unit) throw new Error(`Unknown unit "${text}"`)
  return unit
}

export function sameDimension(first: Unit, second: Unit): boolean {
  return first.powers.every((power, index) => power === second.powers[index])
}

const printed: Record<string, string> = { deg: '°', degC: '°C', degF: '°F' }

/** Typesets a unit: `kgf/cm2` becomes `kgf/cm²` or `кгс/см²`. */
export function unitLabel(unit: string, language: Language): string {
  return unit
    .replace(/(?<=[a-z])\d/gi, (digit) => superscripts[Number(digit)])
    .replace(/[a-z]+/gi, (name) => printed[name] ?? (language === 'ru' ? russian.get(name) : name) ?? name)
    .replaceAll('*', '·')
}
