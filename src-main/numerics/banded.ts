/**
 * Overwrites a symmetric positive definite band with its factors L D Lᵀ, keeping 1/D on the diagonal.
 * Entry (i, j) of the lower triangle is at `i * (halfWidth + 1) + j - i + halfWidth`. False if a pivot is not positive.
 */
export function factoriseBand(band: Float64Array, halfWidth: number): boolean {
  const size = band.length / (halfWidth + 1)
  for (let i = 0; i < size; i++) {
    const row = (i + 1) * halfWidth
    const first = Math.max(0, i - halfWidth)
    for (let j = first + 1; j < i; j++) {
      const other = (j + 1) * halfWidth
      for (let k = first; k < j; k++) band[row + j] -= band[row + k] * band[other + k]
    }
    let pivot = band[row + i]
    for (let j = first; j < i; j++) {
      const multiplier = band[row + j] * band[(j + 1) * halfWidth + j]
      pivot -= multiplier * band[row + j]
      band[row + j] = multiplier
    }
    if (!(pivot > 0)) return false
    band[row + i] = 1 / pivot
  }
  return true
}

/** Overwrites b with the solution of A x = b, given the factors of A. */
export function solveBand(factors: Float64Array, halfWidth: number, b: Float64Array): void {
  for (let i = 1; i < b.length; i++) {
    const row = (i + 1) * halfWidth
    let sum = b[i]
    for (let j = Math.max(0, i - halfWidth); j < i; j++) sum -= factors[row + j] * b[j]
    b[i] = sum
  }
  for (let i = b.length - 1; i >= 0; i--) {
    let sum = b[i] * factors[(i + 1) * halfWidth + i]
    for (let j = Math.min(b.length - 1, i + halfWidth); j > i; j--) sum -= factors[(j + 1) * halfWidth + i] * b[j]
    b[i] = sum
  }
}
