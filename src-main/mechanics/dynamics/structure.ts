/**
 * An elastic body with the stiffness matrix K, whose mass and soil are gathered at quadrature points.
 * B takes its coefficients to the deflections of those points.
 */
export interface Structure {
  /** The number of coefficients. */
  size: number
  /** About how many solves cost as much as one factorisation. */
  factorisationCost: number
  /** deflections = B coefficients. */
  evaluate(coefficients: Float64Array, deflections: Float64Array): void
  /** load += Bᵀ forces. */
  spread(forces: Float64Array, load: Float64Array): void
  /** Factorises K + Bᵀ diag(springs) B. False if it is singular. */
  factorise(springs: Float64Array): boolean
  /** Overwrites a load with the coefficients that it causes, by the last factorisation. */
  solve(load: Float64Array): void
}

/** The soil that each point stands on, in N/m, kg and N·s/m. All three are zero over a void. */
interface SoilPoints {
  stiffness: Float64Array
  mass: Float64Array
  damping: Float64Array
}

export interface BodyOnSoil {
  structure: Structure
  /** The body's own mass at each point. */
  mass: Float64Array
  soil: SoilPoints
  /** When false the soil also pulls. */
  liftOff: boolean
}
