import type { Workspace } from '../kernels/kernels'
import { fastestWorkspace } from '../kernels/workspace'
import { rowOffset } from '../kernels/tiles'
import { PivotError } from '../pivot-error'
import { lowerBound } from './matrix'
import { scatterEntries } from './scatter'
import { vectorsAtOnce, type PlacedFront, type Symbolic } from './symbolic'

/** Told the share of the work that is done. It may throw to cancel. */
export type FactorProgress = (fraction: number) => void

const flopsBetweenReports = 2e8

/** A = L Lᵀ by the multifrontal method. Its memory is its own and goes when the factor is dropped. */
export class CholeskyFactor {
  private readonly workspace: Workspace
  private state: 'blank' | 'spoilt' | 'factored' = 'blank'

  /** Only reserves the memory: call `refactor` before solving. */
  constructor(
    readonly symbolic: Symbolic,
    createWorkspace: (bytes: number) => Workspace = fastestWorkspace,
  ) {
    this.workspace = createWorkspace(symbolic.bytes)
    this.writeLists()
  }

  /** Factors the matrix with these values and the analysed pattern. Throws `PivotError` unless it is positive definite. */
  refactor(values: Float64Array, progress?: FactorProgress): this {
    const { fronts, postorder, flops } = this.symbolic
    this.load(values)
    let done = 0
    let reported = 0
    for (const index of postorder) {
      this.factorFront(fronts[index])
      done += fronts[index].flops
      if (done - reported < flopsBetweenReports) continue
      reported = done
      progress?.(Math.min(1, done / flops))
    }
    this.state = 'factored'
    return this
  }

  /** x = A⁻¹ b. `solution` may be `load`. */
  solve(load: Float64Array, solution: Float64Array = new Float64Array(load.length)): Float64Array {
    this.substitute([load], [solution])
    return solution
  }

  /** As `solve` for each load, but quicker, because the factor is read once for several. */
  solveMany(loads: Float64Array[]): Float64Array[] {
    const solutions = loads.map((load) => new Float64Array(load.length))
    for (let from = 0; from < loads.length; from += vectorsAtOnce) {
      this.substitute(loads.slice(from, from + vectorsAtOnce), solutions.slice(from, from + vectorsAtOnce))
    }
    return solutions
  }

  private writeLists(): void {
    const { fronts, lists, slots } = this.symbolic
    const integers = this.workspace.integers.subarray(2 * lists)
    for (const { first, pivots, pivotTiles, below, rows, places, children } of fronts) {
      integers.set(below, rows)
      integers.fill(slots - 1, rows + below.length, places)
      for (const child of children) {
        const { below: childRows, places: childPlaces } = fronts[child]
        for (let row = 0, place = 0; row < childRows.length; row++) {
          const slot = childRows[row]
          while (place < below.length && below[place] < slot) place++
          integers[childPlaces + row] = slot < first + pivots ? slot - first : 4 * pivotTiles + place
        }
      }
    }
  }

  private load(values: Float64Array): void {
    const { pattern, entries } = this.symbolic
    const { numbers } = this.workspace
    const count = pattern.columnStarts[pattern.size]
    if (values.length !== count) throw new RangeError(`${values.length} values for ${count} entries`)
    if (this.state !== 'blank') numbers.fill(0, 0, entries)
    this.state = 'spoilt'
    scatterEntries(this.symbolic, values, numbers)
  }

  private factorFront({ first, pivots, pivotTiles, belowTiles, children, panel, update }: PlacedFront): void {
    const { fronts, lists, slotOf } = this.symbolic
    const { kernels, numbers } = this.workspace
    const width = 4 * pivotTiles
    for (let pad = pivots; pad < width; pad++) numbers[panel + rowOffset(pad, pivotTiles) + 4 * pad] = 1
    for (const index of children) {
      const { update: source, places, below } = fronts[index]
      const split = lowerBound(below, first + width, 0, below.length)
      kernels.addUpdate(source, 2 * lists + places, below.length, 0, split, panel, pivotTiles, 0)
    }
    const failed = kernels.factorPanel(panel, pivotTiles, belowTiles)
    if (failed >= 0) throw new PivotError(slotOf.indexOf(first + failed))
    kernels.formUpdate(update, panel, pivotTiles, belowTiles)
    for (const index of children) {
      const { update: source, places, below } = fronts[index]
      const split = lowerBound(below, first + width, 0, below.length)
      kernels.addUpdate(source, 2 * lists + places, below.length, split, below.length, update, belowTiles, width)
    }
  }

  private substitute(loads: Float64Array[], solutions: Float64Array[]): void {
    if (this.state !== 'factored') throw new Error('The matrix has not been factored')
    const { pattern, slotOf, slots, fronts, vectors, scratch, lists } = this.symbolic
    const { size } = pattern
    const { kernels, numbers } = this.workspace
    const end = vectors + loads.length * slots
    numbers.fill(0, vectors, end)
    loads.forEach((load, index) => {
      if (load.length !== size) throw new RangeError(`A load of ${load.length} numbers for ${size} unknowns`)
      const x = vectors + index * slots
      for (let unknown = 0; unknown < size; unknown++) numbers[x + slotOf[unknown]] = load[unknown]
    })
    for (const { panel, pivotTiles, belowTiles, rows, first } of fronts) {
      for (let x = vectors; x < end; x += slots)
        kernels.forward(panel, pivotTiles, belowTiles, 2 * lists + rows, x, first)
    }
    for (let index = fronts.length - 1; index >= 0; index--) {
      const { panel, pivotTiles, belowTiles, rows, first } = fronts[index]
      for (let x = vectors; x < end; x += slots) {
        kernels.backward(panel, pivotTiles, belowTiles, 2 * lists + rows, x, first, scratch)
      }
    }
    solutions.forEach((solution, index) => {
      const x = vectors + index * slots
      for (let unknown = 0; unknown < size; unknown++) solution[unknown] = numbers[x + slotOf[unknown]]
    })
  }
}

/** The factor of the matrix with these values and the analysed pattern. */
export function factorise(symbolic: Symbolic, values: Float64Array, progress?: FactorProgress): CholeskyFactor {
  return new CholeskyFactor(symbolic).refactor(values, progress)
}
