import { z } from 'zod'
import type { FieldPath } from '../failure'
import { message, type Message, type MessageKey } from '../i18n/message'
import { dimensions, quantity, type Dimension } from '../units/dimensions'
import { parseQuantity } from '../units/parse'
import { knownUnit, sameDimension } from '../units/units'

/** The N of a `field.N` text. */
export type FieldName = MessageKey extends infer Key ? (Key extends `field.${infer Name}` ? Name : never) : never

/** What a real input can be, in SI. A value outside it is refused. */
export interface Range {
  min: number
  max: number
  /** Used to guess the unit that a bare number was meant in. The geometric middle of the range by default. */
  typical?: number
  /** Zero is allowed although it lies below `min`. */
  zero?: boolean
  integer?: boolean
}

export type NumberSchema = z.ZodType<number, number | string>

/** Records why a value is wrong, from inside a transform or refinement. */
export function reject(context: z.RefinementCtx, cause: Message, path: FieldPath = []): never {
  context.addIssue({ code: 'custom', params: { cause }, path })
  return z.NEVER
}

const otherUnits = ['mm', 'cm', 'kPa', 'MPa', 'GPa', 'kN', 'kN/m3', 'kN/m2', 't/m3', 't/m', 'ms']

/** The metric unit that would bring `value` nearest to a typical one. */
function likelyUnit(value: number, dimension: Dimension, range: Range): string | undefined {
  const { min, max, typical = Math.sqrt(Math.abs((min || max) * max)) } = range
  const { si } = dimensions[dimension]
  const distance = (unit: string): number => Math.abs(Math.log(Math.abs(value * knownUnit(unit).factor) / typical))
  const inRange = (factor: number): boolean => value * factor >= min && value * factor <= max
  return [si, ...otherUnits]
    .filter((unit) => sameDimension(knownUnit(unit), knownUnit(si)) && inRange(knownUnit(unit).factor))
    .sort((first, second) => distance(first) - distance(second))[0]
}

function rangeFault(value: number, hasUnit: boolean, dimension: Dimension, range: Range): Message | undefined {
  if (range.integer && !Number.isInteger(value)) return message('invalid.notWhole', { value })
  if ((value >= range.min && value <= range.max) || (range.zero && value === 0)) return undefined
  const [given, min, max] = [value, range.min, range.max].map((number) => quantity(number, dimension))
  const unit = hasUnit ? undefined : likelyUnit(value, dimension, range)
  return unit
    ? message('invalid.likelyUnit', { given, min, max, suggestion: `${value} ${unit}` })
    : message('invalid.outOfRange', { given, min, max })
}

/** A number in SI base units, or a text with its unit. */
export function measure(label: FieldName, dimension: Dimension, range: Range): NumberSchema {
  return z
    .union([z.number(), z.string()])
    .transform((input, context) => {
      const parsed = typeof input === 'number' ? { value: input, hasUnit: false } : parseQuantity(input, dimension)
      if ('error' in parsed) return reject(context, parsed.error)
      const fault = rangeFault(parsed.value, parsed.hasUnit, dimension, range)
      return fault ? reject(context, fault) : parsed.value
    })
    .meta({ label, dimension, range })
}

export function wholeNumber(label: FieldName, min: number, max: number): NumberSchema {
  return measure(label, 'count', { min, max, integer: true })
}

export function flag(label: FieldName): z.ZodBoolean {
  return z.boolean().meta({ label })
}

export function text(label: FieldName): z.ZodString {
  return z.string().max(1000).meta({ label })
}

export function choice<const Options extends readonly [string, ...string[]]>(
  label: FieldName,
  options: Options,
): z.ZodEnum<{ [Option in Options[number]]: Option }> {
  return z.enum(options).meta({ label })
}

export function list<Item extends z.ZodType>(label: FieldName, item: Item, min: number, max: number): z.ZodArray<Item> {
  return z.array(item).min(min).max(max).meta({ label, limit: max })
}

/** Names an object, tuple or union. A union's name also names the choice between its members. */
export function named<Schema extends z.ZodType>(label: FieldName, schema: Schema): Schema {
  return schema.meta({ label })
}

export function coordinate(label: FieldName): NumberSchema {
  return measure(label, 'length', { min: -10_000, max: 10_000, typical: 5 })
}

/** `[from, to]` along an axis. The ends may coincide only where `mayBeEmpty` says so. */
export function interval(label: FieldName, mayBeEmpty = false): z.ZodTuple<[NumberSchema, NumberSchema], null> {
  const ends = z.tuple([coordinate('from'), coordinate('to')]).superRefine(([from, to], context) => {
    if (from > to || (from === to && !mayBeEmpty)) reject(context, message('invalid.interval'))
  })
  return named(label, ends)
}

/** The fields that every kind of case starts with. */
export function header<const Kind extends string>(
  kind: Kind,
): { format: z.ZodLiteral<1>; kind: z.ZodLiteral<Kind>; title: z.ZodOptional<z.ZodString> } {
  return { format: z.literal(1), kind: z.literal(kind), title: text('title').optional() }
}
