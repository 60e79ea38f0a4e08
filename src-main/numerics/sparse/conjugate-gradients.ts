import { dot } from '../dense'

/** Writes the image of `vector` into `result`. */
export type LinearMap = (vector: Float64Array, result: Float64Array) => unknown

export interface IterativeProblem {
  /** A, symmetric and positive definite. */
  apply: LinearMap
  /** An approximation of A⁻¹, such as the factor of a nearby matrix. */
  precondition: LinearMap
  load: Float64Array
  start?: Float64Array
  /** The error allowed in the energy norm, as the preconditioner measures it, relative to the solution's. */
  tolerance: number
  maxIterations: number
}

export interface IterativeSolution {
  solution: Float64Array
  iterations: number
  converged: boolean
}

/** Solves A x = b by preconditioned conjugate gradients. It stops, unconverged, if A proves not to be definite. */
export function conjugateGradients(problem: IterativeProblem): IterativeSolution {
  const { apply, precondition, load, start, tolerance, maxIterations } = problem
  const size = load.length
  const solution = start ? start.slice() : new Float64Array(size)
  const [image, direction, correction] = [0, 1, 2].map(() => new Float64Array(size))
  if (start) apply(start, image)
  const residual = load.map((value, index) => value - image[index])
  for (let iterations = 0, previous = Infinity; ; iterations++) {
    precondition(residual, correction)
    const error = dot(residual, correction)
    const converged = error <= tolerance ** 2 * Math.abs(dot(solution, load))
    if (converged || iterations === maxIterations) return { solution, iterations, converged }
    for (let index = 0; index < size; index++)
      direction[index] = correction[index] + (error / previous) * direction[index]
    apply(direction, image)
    const step = error / dot(direction, image)
    if (!(step > 0 && step < Infinity)) return { solution, iterations, converged: false }
    for (let index = 0; index < size; index++) {
      solution[index] += step * direction[index]
      residual[index] -= step * image[index]
    }
    previous = error
  }
}
