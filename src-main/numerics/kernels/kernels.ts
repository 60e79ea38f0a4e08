/**
 * The dense steps of a multifrontal Cholesky factorisation, on blocks laid out as in `tiles.ts`.
 * Blocks and vectors are given by their index in `numbers`, lists by their index in `integers`.
 */
export interface Kernels {
  /** Factors a panel in place, leaving reciprocals on the diagonal. Returns the first bad pivot's column, or −1. */
  factorPanel(panel: number, pivotTiles: number, belowTiles: number): number
  /** U = −B Bᵀ, where B is the part of a factored panel below its pivots. */
  formUpdate(update: number, panel: number, pivotTiles: number, belowTiles: number): void
  /**
   * T(places[r] − shift, places[c] − shift) += U(r, c) for from ≤ c < to and c ≤ r < count,
   * where T is a panel of `targetTiles` pivot tiles.
   */
  addUpdate(
    update: number,
    places: number,
    count: number,
    from: number,
    to: number,
    target: number,
    targetTiles: number,
    shift: number,
  ): void
  /** One panel's step of x ← L⁻¹ x. Its pivots are x[first…]; `rows` lists the places in x of the rows below. */
  forward(panel: number, pivotTiles: number, belowTiles: number, rows: number, x: number, first: number): void
  /** One panel's step of x ← L⁻ᵀ x. `scratch` has room for two numbers a pivot. */
  backward(
    panel: number,
    pivotTiles: number,
    belowTiles: number,
    rows: number,
    x: number,
    first: number,
    scratch: number,
  ): void
}

/** Kernels with their own memory, which starts as zeros and which `numbers` and `integers` both view whole. */
export interface Workspace {
  kernels: Kernels
  numbers: Float64Array
  integers: Int32Array
}
