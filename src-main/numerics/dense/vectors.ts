export interface DenseFactor {
  /** x = A⁻¹ b, as a new vector. */
  solve(load: ArrayLike<number>): Float64Array
}

export function dot(left: ArrayLike<number>, right: ArrayLike<number>): number {
  let sum = 0
  for (let index = 0; index < left.length; index++) sum += left[index] * right[index]
  return sum
}
