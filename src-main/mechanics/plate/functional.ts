import type { Stencil } from '../../numerics/spline'
import type { Patch } from './mesh'

/** A linear function of the unknowns: Σ values[k] · u[indices[k]]. */
export interface Functional {
  indices: number[]
  values: number[]
}

export function tensorFunctional(patch: Patch, alongX: Stencil, alongY: Stencil, factor = 1): Functional {
  const functional: Functional = { indices: [], values: [] }
  for (let a = 0; a < alongX.values.length; a++) {
    for (let b = 0; b < alongY.values.length; b++) {
      functional.indices.push(patch.offset + (alongX.first + a) * patch.y.size + alongY.first + b)
      functional.values.push(factor * alongX.values[a] * alongY.values[b])
    }
  }
  return functional
}

export function valueOfFunctional({ indices, values }: Functional, coefficients: Float64Array): number {
  let sum = 0
  for (let k = 0; k < indices.length; k++) sum += values[k] * coefficients[indices[k]]
  return sum
}

/** Σ alongX[a] · alongY[b] · u(a, b), without building the functional. */
export function contract(patch: Patch, alongX: Stencil, alongY: Stencil, coefficients: Float64Array): number {
  let sum = 0
  for (let a = 0; a < alongX.values.length; a++) {
    const row = patch.offset + (alongX.first + a) * patch.y.size + alongY.first
    let inner = 0
    for (let b = 0; b < alongY.values.length; b++) inner += alongY.values[b] * coefficients[row + b]
    sum += alongX.values[a] * inner
  }
  return sum
}

/** The transpose of `contract`: adds factor · alongX[a] · alongY[b] to `vector`. */
export function addTensor(patch: Patch, alongX: Stencil, alongY: Stencil, factor: number, vector: Float64Array): void {
  for (let a = 0; a < alongX.values.length; a++) {
    const row = patch.offset + (alongX.first + a) * patch.y.size + alongY.first
    const scaled = factor * alongX.values[a]
    for (let b = 0; b < alongY.values.length; b++) vector[row + b] += scaled * alongY.values[b]
  }
}
