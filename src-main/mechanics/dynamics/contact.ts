import { addScaled, dot } from '../../numerics/dense'
import type { BodyOnSoil, Structure } from './structure'

const mostIterations = 400
/** The share of its spring that a lifted point without inertia keeps in the factorisation, to hold a floating slab. */
const tether = 1e-7
/** The share of the deflections that is lost to rounding in any case. */
const rounding = 1e-14

/**
 * Solves K u = f + Bᵀ (momentum − inertia · w − p), where w = B u and p = max(0, stiffness · w − preload) at each point.
 * A time step and a static lift-off problem both have this form.
 *
 * It is the minimum of a convex energy, found by conjugate gradients with an exact line search. The preconditioner
 * is the matrix of an earlier contact set, renewed when iterating has cost as much as renewing it. Every iterate is
 * the response of that matrix to f and to known forces at the points, so the residual needs no product with K.
 */
export class ContactSolver {
  readonly coefficients: Float64Array
  readonly deflections: Float64Array
  readonly reactions: Float64Array
  readonly momentum: Float64Array
  readonly preload: Float64Array
  private readonly structure: Structure
  private readonly least: number
  private readonly springs: Float64Array
  private readonly applied: Float64Array
  private readonly residual: Float64Array
  private readonly correction: { coefficients: Float64Array; deflections: Float64Array }
  private readonly direction: { coefficients: Float64Array; deflections: Float64Array; forces: Float64Array }
  private staleIterations = Infinity
  /** The solves so far, with each factorisation counted as what it costs in solves. */
  solves = 0

  /** `tolerance` is the relative error allowed in the energy norm. */
  constructor(
    { structure, liftOff }: BodyOnSoil,
    private readonly stiffness: Float64Array,
    private readonly inertia: Float64Array,
    private readonly tolerance: number,
  ) {
    const atPoints = (): Float64Array => new Float64Array(stiffness.length)
    this.structure = structure
    this.least = liftOff ? 0 : -Infinity
    this.coefficients = new Float64Array(structure.size)
    this.deflections = atPoints()
    this.reactions = atPoints()
    this.momentum = atPoints()
    this.preload = atPoints()
    this.springs = atPoints()
    this.applied = atPoints()
    this.residual = atPoints()
    this.correction = { coefficients: new Float64Array(structure.size), deflections: atPoints() }
    this.direction = { coefficients: new Float64Array(structure.size), deflections: atPoints(), forces: atPoints() }
  }

  /** Starts from the guess left in `deflections`. False if no equilibrium was found. */
  solve(load: Float64Array): boolean {
    const { structure, correction, direction, residual } = this
    if (this.staleIterations > structure.factorisationCost && !this.refactorise()) return false
    this.start(load)
    let previous = Infinity
    for (let iteration = 0; iteration < mostIterations; iteration++) {
      const { bound, allowed } = this.updateResidual()
      if (bound <= allowed) return true
      if (++this.staleIterations > structure.factorisationCost) {
        if (!this.refactorise()) return false
        previous = Infinity
      }
      structure.spread(residual, correction.coefficients.fill(0))
      structure.solve(correction.coefficients)
      this.solves++
      structure.evaluate(correction.coefficients, correction.deflections)
      const error = dot(residual, correction.deflections)
      if (error <= allowed) return true
      const keep = error < previous ? error / previous : 0
      scaleAndAdd(direction.coefficients, keep, correction.coefficients)
      scaleAndAdd(direction.deflections, keep, correction.deflections)
      scaleAndAdd(direction.forces, keep, residual)
      if (!this.advance()) return false
      previous = error
    }
    return false
  }

  private start(load: Float64Array): void {
    const { structure, coefficients, deflections, applied, springs, stiffness, inertia, momentum, preload } = this
    for (let point = 0; point < applied.length; point++) {
      const w = deflections[point]
      const reaction = Math.max(this.least, stiffness[point] * w - preload[point])
      applied[point] = momentum[point] + (springs[point] - inertia[point]) * w - reaction
    }
    coefficients.set(load)
    structure.spread(applied, coefficients)
    structure.solve(coefficients)
    this.solves++
    structure.evaluate(coefficients, deflections)
  }

  private refactorise(): boolean {
    const { deflections, applied, springs, stiffness, inertia, preload } = this
    for (let point = 0; point < springs.length; point++) {
      const touches = stiffness[point] * deflections[point] - preload[point] >= this.least
      const spring = touches ? inertia[point] + stiffness[point] : inertia[point] || tether * stiffness[point]
      applied[point] += (spring - springs[point]) * deflections[point]
      springs[point] = spring
    }
    this.staleIterations = 0
    this.solves += this.structure.factorisationCost
    return this.structure.factorise(springs)
  }

  /** Finds the reactions and the unbalanced forces, with an upper bound of the error's energy and the energy allowed. */
  private updateResidual(): { bound: number; allowed: number } {
    const { deflections, reactions, residual, applied, springs, stiffness, inertia, momentum, preload } = this
    let bound = 0
    let energy = 0
    let level = 0
    for (let point = 0; point < residual.length; point++) {
      const w = deflections[point]
      const reaction = Math.max(this.least, stiffness[point] * w - preload[point])
      const force = momentum[point] + (springs[point] - inertia[point]) * w - reaction - applied[point]
      reactions[point] = reaction
      residual[point] = force
      if (!springs[point]) continue
      bound += (force * force) / springs[point]
      energy += (reaction ** 2 + (inertia[point] * w - momentum[point]) ** 2) / (stiffness[point] + inertia[point])
      level += springs[point] * w * w
    }
    return { bound, allowed: this.tolerance ** 2 * energy + rounding ** 2 * level }
  }

  /** Moves to the least energy along the direction. Its slope is piecewise linear, so Newton's method ends exactly. */
  private advance(): boolean {
    const { direction, deflections, applied, springs, stiffness, inertia, momentum, preload, least } = this
    let [length, low, high] = [1, -Infinity, Infinity]
    for (let iteration = 0; iteration < 40; iteration++) {
      let slope = 0
      let curvature = 0
      for (let point = 0; point < applied.length; point++) {
        const d = direction.deflections[point]
        const w = deflections[point] + length * d
        const reaction = stiffness[point] * w - preload[point]
        const spring = inertia[point] - springs[point] + (reaction > least ? stiffness[point] : 0)
        const force = applied[point] + length * direction.forces[point] - momentum[point]
        slope += d * (force + spring * w - (reaction > least ? preload[point] : 0))
        curvature += d * (direction.forces[point] + spring * d)
      }
      if (slope > 0) high = length
      else low = length
      const next = curvature > 0 ? length - slope / curvature : NaN
      if (Math.abs(next - length) <= 0.02 * Math.abs(length)) {
        length = next
        break
      }
      length = next > low && next < high ? next : between(low, high)
    }
    addScaled(this.coefficients, length, direction.coefficients)
    addScaled(deflections, length, direction.deflections)
    addScaled(applied, length, direction.forces)
    return Number.isFinite(length)
  }
}

function between(low: number, high: number): number {
  if (high === Infinity) return low + Math.abs(low) + 1
  return low === -Infinity ? high - Math.abs(high) : (low + high) / 2
}

function scaleAndAdd(target: Float64Array, scale: number, term: Float64Array): void {
  for (let index = 0; index < target.length; index++) target[index] = scale * target[index] + term[index]
}

/** A solver of static equilibrium. Each solution is the next one's first guess. */
export function staticSolver(body: BodyOnSoil, tolerance: number): ContactSolver {
  return new ContactSolver(body, body.soil.stiffness, new Float64Array(body.mass.length), tolerance)
}
