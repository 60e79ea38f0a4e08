import type { FieldPath } from '@shared/failure'
import { childValue, fieldAt, type Field } from '@shared/schema/describe'

/** A place in a draft, as keys or as the same keys joined by points: `section.layers.0.thickness`. */
export type Path = FieldPath | string

export function toPath(...parts: (Path | number)[]): FieldPath {
  return parts.flatMap((part) => {
    if (typeof part !== 'string') return part
    return part ? part.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key)) : []
  })
}

export function startsWith(path: FieldPath, prefix: FieldPath): boolean {
  return prefix.length <= path.length && prefix.every((key, depth) => key === path[depth])
}

export interface Place {
  field?: Field
  /** The draft's value, or the default where it has none. */
  value: unknown
}

function childPlace({ field, value }: Place, key: string | number): Place {
  const child = field && fieldAt(field, value, [key])
  return { field: child, value: childValue(value, key) ?? child?.default }
}

export function locate(root: Field, draft: unknown, path: FieldPath): Place {
  return path.reduce(childPlace, { field: root, value: draft })
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function withItem({ field, value }: Place, index: number, item: unknown): unknown[] | undefined {
  const given: unknown[] = Array.isArray(value) ? value : []
  const length = field?.type === 'tuple' ? field.items.length : Math.max(given.length, index + 1)
  const items = Array.from({ length }, (_, at) => (at === index ? item : given[at]) ?? null)
  return field?.type === 'tuple' && field.optional && items.every((each) => each === null) ? undefined : items
}

/** A copy of the value at `place` with one input changed; `undefined` removes it. Untouched parts are shared. */
export function withValue(place: Place, [key, ...rest]: FieldPath, value: unknown): unknown {
  if (key === undefined) return value
  const child = withValue(childPlace(place, key), rest, value)
  if (typeof key === 'number') return withItem(place, key, child)
  const members = Object.entries({ ...(isRecord(place.value) ? place.value : {}), [key]: child })
  return Object.fromEntries(members.filter(([, member]) => member !== undefined))
}

function blankMembers(members: Record<string, Field>): Record<string, unknown> {
  const required = Object.entries(members).filter(([, member]) => !member.optional)
  const entries = required.map(([key, member]) => [key, blankOf(member)])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** What a new input starts as. A number with no typical value is left for the user to give. */
export function blankOf(field: Field): unknown {
  if (field.default !== undefined) return field.default
  if (field.type === 'number') return field.range.typical
  if (field.type === 'flag') return false
  if (field.type === 'choice') return field.options[0]
  if (field.type === 'list') return []
  if (field.type === 'tuple') return field.items.map((item) => blankOf(item) ?? null)
  if (field.type === 'group') return blankMembers(field.children)
  if (field.type === 'variants') return asVariant(field, undefined, field.implied ?? Object.keys(field.variants)[0])
  return undefined
}

/** `value` turned into another member of its union, keeping the inputs that mean the same in both. */
export function asVariant(field: Field & { type: 'variants' }, value: unknown, name: string): Record<string, unknown> {
  const members = field.variants[name]
  const kept = Object.entries(isRecord(value) ? value : {}).filter(([key]) => {
    const former = fieldAt(field, value, [key])
    return former && members[key]?.label === former.label && members[key]?.type === former.type
  })
  return { ...blankMembers(members), ...Object.fromEntries(kept), [field.key]: name }
}

export function isScalar(field: Field | undefined): boolean {
  return ['number', 'text', 'choice', 'flag'].includes(field?.type ?? '')
}
