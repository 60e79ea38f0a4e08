import type { Rectangle } from '@shared/geometry/shapes'
import type { Placement } from '@shared/kinds/slabs/design/result'
import { footprintWidth } from '../../../mechanics/plate/features'
import { gauges, type Demands, type Gauge } from './demands'
import type { Trial } from './trial'

/** The shifts to try at one heading. */
export interface Lattice {
  heading: number
  range: Rectangle
  shiftsX: number[]
  shiftsY: number[]
}

export interface Summit {
  placement: Placement
  value: number
}

interface Start extends Summit {
  /** Half the distance to the farther neighbour in the lattice. */
  step: Record<'shiftX' | 'shiftY', number>
}

const mostStarts = 16
const mostClimbs = 6
/** A climb ends when its steps are this share of a footprint. */
const finestStep = 0.04

/** The best of `summits` that lie within `doubt` of the highest. */
export function leading<Item extends Summit>(summits: Item[], doubt: number, most: number): Item[] {
  const sorted = summits.toSorted((first, second) => second.value - first.value)
  return sorted.filter(({ value }) => value >= sorted[0].value - doubt * Math.abs(sorted[0].value)).slice(0, most)
}

/** The lattice points that are no lower than their neighbours along x and y. */
function localPeaks({ shiftsX, shiftsY }: Lattice, origin: Placement, values: number[]): Start[] {
  const reach = (shifts: number[], at: number): number =>
    Math.max(shifts[at] - (shifts[at - 1] ?? shifts[at]), (shifts[at + 1] ?? shifts[at]) - shifts[at]) / 2
  const valueAt = (i: number, j: number): number =>
    (j < 0 || j >= shiftsY.length ? undefined : values[i * shiftsY.length + j]) ?? -Infinity
  return shiftsX.flatMap((shiftX, i) =>
    shiftsY.flatMap((shiftY, j) => {
      const value = valueAt(i, j)
      if (
        value <= Math.max(valueAt(i - 1, j), valueAt(i, j - 1)) ||
        value < Math.max(valueAt(i + 1, j), valueAt(i, j + 1))
      )
        return []
      return [
        {
          placement: { ...origin, shiftX, shiftY },
          value,
          step: { shiftX: reach(shiftsX, i), shiftY: reach(shiftsY, j) },
        },
      ]
    }),
  )
}

/** A compass search for the top of one peak, within `range`. */
function climb(start: Start, valueAt: (placement: Placement) => number, range: Rectangle, finest: number): Summit {
  let { placement, value } = start
  const step = { ...start.step }
  for (let moves = 0; moves < 30 && Math.max(step.shiftX, step.shiftY) > finest; moves++) {
    for (const [key, [least, most]] of [
      ['shiftX', range.x],
      ['shiftY', range.y],
    ] as const) {
      if (step[key] <= finest) continue
      const tries = [1, -1].map((sign) => ({
        ...placement,
        [key]: Math.min(most, Math.max(least, placement[key] + sign * step[key])),
      }))
      const values = tries.map(valueAt)
      const gain = Math.max(...values) - value
      if (gain > 0) [placement, value] = [tries[values[0] >= values[1] ? 0 : 1], Math.max(...values)]
      // Where both neighbours are within a quarter of a per cent, the top of a smooth peak is nearer than that.
      const flat = Math.abs(gain) < 0.0025 * Math.abs(value) && value - Math.min(...values) < 0.005 * Math.abs(value)
      if (gain <= 0.001 * Math.abs(value)) step[key] = flat ? 0 : step[key] / 2
    }
  }
  return { placement, value }
}

function summitsOf(
  demand: number,
  starts: Start[],
  { scan, close }: Record<'scan' | 'close', Gauge>,
  range: Rectangle,
  finest: number,
): Summit[] {
  const valueAt = (placement: Placement): number => close.demandsAt(placement)[demand]
  const reread = leading(starts, scan.doubt, mostStarts).map((start) => ({ ...start, value: valueAt(start.placement) }))
  return leading(reread, close.doubt, mostClimbs).map((start) => climb(start, valueAt, range, finest))
}

/** Reads every lattice point at one curling case, then climbs from the highest. Gives the summits of each demand. */
export function scanLattice(
  trial: Trial,
  lattice: Lattice,
  temperatureDifference: number,
  pulse: () => void,
  solved: () => void,
): { grid: Demands[]; summits: Summit[][] } {
  const { heading, range, shiftsX, shiftsY } = lattice
  const origin = { shiftX: 0, shiftY: 0, heading, temperatureDifference }
  const both = gauges(trial, origin, range, pulse, solved)
  const grid: Demands[] = []
  shiftsX.forEach((shiftX, i) => {
    // To and fro, so that each solution starts from that of a neighbour.
    const order = [...shiftsY.keys()]
    for (const j of i % 2 ? order.reverse() : order)
      grid[i * shiftsY.length + j] = both.scan.demandsAt({ ...origin, shiftX, shiftY: shiftsY[j] })
  })
  const finest =
    finestStep *
    trial.gear.wheels.reduce((least, wheel) => Math.min(least, footprintWidth(wheel)), trial.foundation.length)
  const summits = grid[0].map((_, demand) => {
    const starts = localPeaks(
      lattice,
      origin,
      grid.map((demands) => demands[demand]),
    )
    return summitsOf(demand, starts, both, range, finest)
  })
  return { grid, summits }
}
