/** A factorisation met a pivot it cannot use: the matrix is singular or, for Cholesky, not positive definite. */
export class PivotError extends Error {
  constructor(readonly unknown: number) {
    super(`The pivot of unknown ${unknown} is unusable`)
  }
}
