import { Refusal } from '@shared/failure'
import { message, type Message } from '@shared/i18n/message'
import type { LayeredResult } from '@shared/kinds/slabs/layered/result'
import { cellCounts } from '@shared/kinds/slabs/layered/zhemochkin'
import type { SlabsResponse } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import { footprintsOf } from '@shared/parts/loads'
import type { Step } from '@shared/results/common'
import { quantity } from '@shared/units/dimensions'
import type { AnalysisContext } from '../../../context'
import { tolerances } from '../../plate/refinement'
import { selfCheckWarnings } from '../../plate/warnings'
import { cellFields, cellJoints, cellMovements, readCells } from './response'
import { sampleSlabs } from './samples'
import { solveCells, type SolvedCells } from './solve'

/** Up to this many cells, the error is judged by doubling them each way. Beyond it, by halving. */
const mostDoubled = 400

/** The largest relative change in the settlements, and in the forces at hinges and supports, on another division. */
function cellError(input: SlabsCase, solved: SolvedCells, pulse: () => void): number {
  const doubling = solved.problem.cells.length <= mostDoubled || Math.max(...solved.counts) < 3
  const [alongX, alongY] = solved.counts.map((count) =>
    doubling ? 2 * count : Math.max(Math.min(count, 2), Math.round(count / 2)),
  )
  let other: SolvedCells
  try {
    other = solveCells(input, [alongX, alongY], pulse)
  } catch (error) {
    // Larger cells may fail to hold a slab that these do hold. Then nothing vouches for the answer.
    if (error instanceof Refusal && error.failure.kind === 'noSolution') return 1
    throw error
  }
  const change = (read: (cells: SolvedCells) => number[], floor: number): number => {
    const [own, others] = [read(solved), read(other)]
    const scale = Math.max(floor, ...own.map(Math.abs))
    return Math.max(0, ...own.map((value, index) => Math.abs(value - others[index]) / scale))
  }
  const slabLoad = solved.forces.reduce((sum, force) => sum + Math.abs(force), 0) / solved.slabs.length
  const largest = Math.max(
    change((cells) => cellMovements(cells).map(({ settlement }) => settlement), 1e-9),
    change(({ pins, reactions }) => [...pins.map(({ shear }) => shear), ...reactions], 0.05 * slabLoad + 1e-3),
  )
  // The method converges linearly, so doubling removes half of the error.
  return doubling ? 2 * largest : largest
}

function countStep({ slabs, counts, pins, problem, unknowns }: SolvedCells): Step {
  const values = {
    N: slabs.length,
    n_x: counts[0],
    n_y: counts[1],
    n_Q: pins.length,
    n_R: problem.links.length - pins.length,
  }
  return {
    title: message('layered.step.unknowns'),
    symbol: 'n',
    formula: 'N * (n_x * n_y + 3) + n_Q + n_R',
    values: Object.fromEntries(Object.entries(values).map(([symbol, count]) => [symbol, quantity(count, 'count')])),
    result: quantity(unknowns, 'count'),
  }
}

function methodWarnings({ accuracy }: SlabsCase, error = 0): Message[] {
  const coarse =
    error > tolerances[accuracy] ? [message('warning.zhemochkinCells', { error: quantity(error, 'percent') })] : []
  return [message('warning.zhemochkinEdges'), ...coarse]
}

/** Zhemochkin's mixed method as Kozunova applies it to hinged slabs. */
export function analyseZhemochkin(
  input: SlabsCase,
  context: AnalysisContext,
): SlabsResponse & Pick<LayeredResult, 'slabs' | 'cells'> {
  const pulseAt = (fraction: number) => (): void => context.progress(fraction, message('option.method.zhemochkin'))
  const footprints = input.loads.flatMap(footprintsOf)
  const solved = solveCells(input, cellCounts(input), pulseAt(0))
  const grids = sampleSlabs(solved, footprints, context.fields ?? false, pulseAt(0.5))
  const readings = readCells(input, solved, grids)
  const errorEstimate = context.preview ? undefined : cellError(input, solved, pulseAt(0.7))
  return {
    ...readings,
    summary: { ...readings.summary, ...(errorEstimate !== undefined && { errorEstimate }) },
    joints: cellJoints(solved),
    slabs: cellMovements(solved),
    cells: solved.problem.cells.map(({ x, y, area }, cell) => ({
      x,
      y,
      force: solved.forces[cell],
      pressure: solved.forces[cell] / area,
    })),
    warnings: [...methodWarnings(input, errorEstimate), ...selfCheckWarnings(input, footprints, readings)],
    steps: [countStep(solved)],
    ...(context.fields && { fields: cellFields(input, solved, grids) }),
  }
}
