import type { JobPool } from '@main/jobs/pool'
import type { Failure } from '@shared/failure'
import type { Draft } from '@shared/kinds/definition'
import { valueAt } from '@shared/schema/describe'

interface Expectation {
  path: string
  value: number
  tolerance: number
  absolute?: number
}

export interface Reference {
  name: string
  source: string
  case: Draft
  expect: Expectation[]
}

export interface Comparison extends Expectation {
  computed?: number
  passes: boolean
}

export interface Verified {
  name: string
  source: string
  passes: boolean
  comparisons: Comparison[]
  failure?: Failure
}

const files = import.meta.glob<Omit<Reference, 'name'>>('../../../test/reference/*.json', {
  eager: true,
  import: 'default',
})

/** The cases with independently computed answers. They are built into the program. */
export const references: Reference[] = Object.entries(files).map(([path, reference]) => ({
  ...reference,
  name: path.replace(/^.*\/|\.json$/g, ''),
}))

function compare(expectation: Expectation, result: unknown): Comparison {
  const { path, value, tolerance, absolute = 0 } = expectation
  const computed = valueAt(result, path.split('.'))
  if (typeof computed !== 'number') return { ...expectation, passes: false }
  const allowed = Math.max(tolerance * Math.abs(value), absolute)
  return { ...expectation, computed, passes: Math.abs(computed - value) <= allowed }
}

export async function verify(reference: Reference, jobs: Pick<JobPool, 'run'>): Promise<Verified> {
  const { name, source } = reference
  const outcome = await jobs.run({ channel: name, draft: reference.case })
  if (!outcome.ok) return { name, source, passes: false, comparisons: [], failure: outcome.failure }
  const comparisons = reference.expect.map((expectation) => compare(expectation, outcome.value.result))
  return { name, source, passes: comparisons.every(({ passes }) => passes), comparisons }
}
