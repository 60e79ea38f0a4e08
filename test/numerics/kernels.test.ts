import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { plainWorkspace } from '@main/numerics/kernels/plain'
import { fastestWorkspace } from '@main/numerics/kernels/workspace'
import { analyse, CholeskyFactor, gridOrdering, PivotError } from '@main/numerics/sparse'
import { anyField, gridMatrix, plateField, randomNumbers, relativeDistance } from '../support/grid-matrix'

function twins(field, matrix) {
  const symbolic = analyse(matrix, gridOrdering(field))
  return [fastestWorkspace, plainWorkspace].map((workspace) => new CholeskyFactor(symbolic, workspace))
}

function expectAgreement(field, seed) {
  const matrix = gridMatrix(field, seed)
  const load = Float64Array.from({ length: matrix.size }, randomNumbers(seed))
  const [fast, plain] = twins(field, matrix).map((factor) => factor.refactor(matrix.values).solve(load))
  expect(relativeDistance(fast, plain)).toBeLessThan(1e-10)
}

describe('the WebAssembly kernels', () => {
  it('are the ones in use', () => expect(String(fastestWorkspace(8).kernels.forward)).toContain('[native code]'))

  it('agree with the plain ones on any field', async () => {
    await fc.assert(fc.property(anyField, fc.nat(), expectAgreement), { seed: 3, numRuns: 60 })
  })

  it('agree on fronts too large for the cache', () => expectAgreement({ ...plateField(1, 1, 14), perNode: 7 }, 1))

  it.each([-1, 0, NaN, Infinity])('stop at the same pivot when a diagonal entry is %d', (value) => {
    const field = plateField(2, 1, 11)
    const matrix = gridMatrix(field)
    const values = matrix.values.with(matrix.columnStarts[130], value)
    for (const factor of twins(field, matrix)) expect(() => factor.refactor(values)).toThrow(new PivotError(130))
  })
})
