import { createHash } from 'node:crypto'
import type { Case } from '@shared/kinds'

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([first], [second]) => (first < second ? -1 : 1)))
}

/**
 * Sixteen hexadecimal digits that identify the inputs of one calculation or several. Titles, the order of keys and
 * the units that values were typed in make no difference.
 */
export function fingerprintOf(...inputs: Case[]): string {
  const hash = createHash('sha256')
  for (const input of inputs) hash.update(JSON.stringify({ ...input, title: undefined }, withSortedKeys))
  return hash.digest('hex').slice(0, 16)
}
