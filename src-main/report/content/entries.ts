import type { FieldPath } from '@shared/failure'
import { isMessageKey } from '@shared/i18n/translate'
import { childValue, membersOf, valueAt, type Field } from '@shared/schema/describe'
import { labelOf, optionLabel } from '@shared/schema/labels'
import { quantity, type Dimension } from '@shared/units/dimensions'
import { displayFactor, formatValue } from '@shared/units/format'
import type { Composer } from './composer'

/** One place in a case: its value in SI, and what the engineer typed there, if anything. */
export interface Input {
  field: Field
  value: unknown
  typed: unknown
  path: FieldPath
}

/** An input that fits in one cell of a table. */
export interface Entry {
  key: string
  label: string
  dimension?: Dimension
  /** Without its unit. */
  text: string
  origin: 'given' | 'default' | 'derived' | 'own'
}

/** The names of the optional numbers with which an engineer overrides the program's judgement. */
const ownFactor = /factor|allowable/i

const isScalar = ({ type }: Field): boolean => ['number', 'flag', 'text', 'choice'].includes(type)

export function fitsOneCell(field: Field): boolean {
  if (field.type === 'list') return isScalar(field.item)
  return field.type === 'tuple' ? field.items.every(isScalar) : isScalar(field)
}

/** Whether an input has no effect in the object that holds it. Its default would then only mislead. */
function isIdle({ label }: Field, holder: unknown): boolean {
  if (label === 'bonded') return valueAt(holder, ['layers', 'length']) === 1
  const scalesMass = label === 'share' || label === 'vehicleDynamicFactor' || label === 'liftFactor'
  return scalesMass && childValue(holder, 'mass') === undefined
}

/** The members or items that have a value, in the order of the schema. */
export function childrenOf({ field, value, typed, path }: Input): Input[] {
  const fields: [string | number, Field][] =
    field.type === 'list' || field.type === 'tuple'
      ? (value as unknown[]).map((_, index) => [index, field.type === 'list' ? field.item : field.items[index]])
      : Object.entries(membersOf(field, value))
  return fields
    .map(([key, child]) => ({
      field: child,
      value: childValue(value, key),
      typed: childValue(typed, key),
      path: [...path, key],
    }))
    .filter((child) => child.value !== undefined && child.field.type !== 'constant')

    .filter((child) => child.typed !== undefined || !isIdle(child.field, value))
    .filter((child) => !Array.isArray(child.value) || child.value.length)
}

/** A part that has the label of its `parent`, as the joints of one direction do, goes by its key. */
export function labelText({ field, path }: Input, composer: Composer, parent?: Field): string {
  const name = String(path.at(-1))
  const key = (field.label !== parent?.label && labelOf(field)) || `field.${name}`
  return isMessageKey(key) ? composer.text(key) : name
}

/** A number keeps the digits it was typed with. One converted from other units is rounded. */
function numberText(value: number, dimension: Dimension, { locale }: Composer): string {
  const shown = value / displayFactor(dimension, locale.units)
  const exact = Math.abs(Number(shown.toPrecision(7)) - shown) <= 1e-12 * Math.abs(shown)
  return formatValue(quantity(value, dimension), locale, exact ? 7 : 5)
}

/** "3 × 7.5; 5". */
function withRepeats(texts: string[]): string {
  const runs: { text: string; count: number }[] = []
  for (const text of texts) {
    const run = runs.at(-1)
    if (run?.text === text) run.count++
    else runs.push({ text, count: 1 })
  }
  return runs.map(({ text, count }) => (count > 1 ? `${count}\u00a0×\u00a0${text}` : text)).join('; ')
}

function valueText(input: Input, composer: Composer): string {
  const { field, value } = input
  if (field.type === 'number') return numberText(Number(value), field.dimension, composer)
  if (field.type === 'flag') return composer.text(value ? 'report.yes' : 'report.no')
  if (field.type === 'choice') return composer.format(optionLabel(field, String(value)))
  if (field.type === 'text') return String(value)
  const texts = childrenOf(input).map((item) => valueText(item, composer))
  if (field.type === 'tuple') return texts.join(field.items[0].label === 'from' ? ' … ' : ' × ')
  return withRepeats(texts)
}

function dimensionOf(field: Field): Dimension | undefined {
  if (field.type === 'list') return dimensionOf(field.item)
  if (field.type === 'tuple') return dimensionOf(field.items[0])
  return field.type === 'number' ? field.dimension : undefined
}

function originOf({ field, typed }: Input): Entry['origin'] {
  if (typed === undefined) return field.type === 'number' && field.default === undefined ? 'derived' : 'default'
  return field.type === 'number' && field.optional && ownFactor.test(field.label ?? '') ? 'own' : 'given'
}

export function entryOf(input: Input, composer: Composer): Entry {
  return {
    key: String(input.path.at(-1)),
    label: labelText(input, composer),
    dimension: dimensionOf(input.field),
    text: valueText(input, composer),
    origin: originOf(input),
  }
}
