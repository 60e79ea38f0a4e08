import { expect } from 'vitest'
import { valueAt } from '@shared/schema/describe'

/** Asserts a relative tolerance, or the absolute one where that is wider. */
export function expectNear(actual, expected, tolerance, { absolute = 0, label = 'value' } = {}) {
  const allowed = Math.max(tolerance * Math.abs(expected), absolute)
  expect(Math.abs(actual - expected), `${label} is ${actual}, expected ${expected}`).toBeLessThanOrEqual(allowed)
}

/** Asserts every expectation of a reference case. */
export function expectReference(result, reference) {
  for (const { path, value, tolerance, absolute } of reference.expect) {
    expectNear(valueAt(result, path.split('.')), value, tolerance, { absolute, label: path })
  }
}
