import { expect, test } from 'vitest'
import { valueAt } from '@shared/schema/describe'
import { references, solve } from '../../support/cases'
import { expectNear, expectReference } from '../../support/near'

const referenceError = 0.003

test.each(references('slabs-'))('$name matches, and its error estimate is not too low', (reference) => {
  const result = solve(reference.case)
  expectReference(result, reference)
  expectNear(result.summary.totalReaction, result.summary.totalLoad, 1e-6, { absolute: 0.1 })
  expect(result.summary.errorEstimate).toBeLessThanOrEqual(0.01)

  for (const answer of [result, solve({ ...reference.case, accuracy: 'draft' })]) {
    for (const { path, value } of reference.expect.filter(({ path }) => path !== 'summary.contactRatio')) {
      expectNear(valueAt(answer, path.split('.')), value, answer.summary.errorEstimate + referenceError, {
        label: path,
      })
    }
  }
})
