import { panelLength, rowOffset, triangleLength } from '../kernels/tiles'
import { eliminate, type Elimination, type Front } from './fronts'
import { lowerBound, type SymmetricPattern } from './matrix'
import type { Ordering } from './ordering'

/** A front with the places of its data: `panel` and `update` count numbers, `rows` and `places` integers. */
export interface PlacedFront extends Front {
  panel: number
  update: number
  /** `below`, padded to whole tiles with the spare slot. */
  rows: number
  /** Where each row of `below` lies among the parent's pivots and rows. */
  places: number
  flops: number
}

/** All that the factorisation needs to know of a pattern. It serves any number of factors. */
export interface Symbolic {
  size: number
  /** Numbers stored in the factor. */
  entries: number
  flops: number
  /** The memory of one factor. */
  bytes: number
  slotOf: Int32Array
  /** Slots in a vector, the spare ones at its end included. */
  slots: number
  fronts: PlacedFront[]
  /** Front numbers, each straight after its descendants. */
  postorder: number[]
  /** For each entry of the matrix, its place in the factor. */
  targets: Int32Array
  /** Where the vectors being solved for, the kernels' scratch and the integer lists start, in numbers. */
  vectors: number
  scratch: number
  lists: number
}

/** Right-hand sides that go through the factor together. */
export const vectorsAtOnce = 8

/** Plans the factor of any matrix with this pattern. */
export function analyse(pattern: SymmetricPattern, ordering: Ordering): Symbolic {
  const elimination = eliminate(pattern, ordering)
  let entries = 0
  let integers = 0
  let flops = 0
  let widest = 0
  const fronts = elimination.fronts.map(({ first, pivots, pivotTiles, below, belowTiles, children }): PlacedFront => {
    const [panel, rows, places] = [entries, integers, integers + 4 * belowTiles]
    const work = pivots ** 3 / 3 + pivots * below.length * (pivots + below.length)
    entries += panelLength(pivotTiles, belowTiles)
    integers += 8 * belowTiles
    flops += work
    widest = Math.max(widest, 4 * pivotTiles)
    return { first, pivots, pivotTiles, below, belowTiles, children, panel, update: 0, rows, places, flops: work }
  })
  const slots = elimination.slots + 4
  const { postorder, stackLength } = placeUpdates(fronts, entries)
  const scratch = entries + Math.max(stackLength, vectorsAtOnce * slots)
  const lists = scratch + 2 * widest
  const bytes = 8 * lists + 4 * integers
  const targets = placeEntries(pattern, ordering, elimination, fronts)
  const { slotOf } = elimination
  const { size } = pattern
  return { size, entries, flops, bytes, slotOf, slots, fronts, postorder, targets, vectors: entries, scratch, lists }
}

/**
 * Update matrices wait on two stacks that grow towards each other, one for odd depths in the tree and one for even,
 * so a parent's is built while its children's are read and none is ever moved.
 */
function placeUpdates(fronts: PlacedFront[], start: number): { postorder: number[]; stackLength: number } {
  const side = new Uint8Array(fronts.length)
  const pending = [...fronts.keys()].filter((index) => fronts[index].belowTiles === 0)
  const postorder: number[] = []
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    postorder.push(index)
    for (const child of fronts[index].children) {
      side[child] = 1 - side[index]
      pending.push(child)
    }
  }
  postorder.reverse()
  const heights = [0, 0]
  let stackLength = 0
  for (const index of postorder) {
    const front = fronts[index]
    heights[side[index]] += triangleLength(front.belowTiles)
    front.update = side[index] ? -heights[1] : heights[0] - triangleLength(front.belowTiles)
    stackLength = Math.max(stackLength, heights[0] + heights[1])
    for (const child of front.children) heights[side[child]] -= triangleLength(fronts[child].belowTiles)
  }
  fronts.forEach((front, index) => (front.update += start + side[index] * stackLength))
  return { postorder, stackLength }
}

function placeEntries(
  { columnStarts, rows }: SymmetricPattern,
  { unknowns, blockStarts }: Ordering,
  { slotOf, frontOf, slots }: Elimination,
  fronts: PlacedFront[],
): Int32Array {
  const targets = new Int32Array(columnStarts[slotOf.length])
  const rowStarts = new Int32Array(slots)
  const lastColumn = new Int32Array(fronts.length).fill(-1)
  const mirroredStarts = new Int32Array(fronts.length)
  fronts.forEach(({ first, pivots, pivotTiles, below, panel }, index) => {
    for (let row = 0; row < pivots; row++) rowStarts[first + row] = panel + rowOffset(row, pivotTiles)
    for (let row = 0; row < below.length; row++) {
      rowStarts[below[row]] = panel + rowOffset(4 * pivotTiles + row, pivotTiles)
    }
    for (let pivot = 0; pivot < pivots; pivot++) {
      const column = unknowns[blockStarts[index] + pivot]
      const own = first + pivot
      for (let entry = columnStarts[column], end = columnStarts[column + 1]; entry < end; entry++) {
        const slot = slotOf[rows[entry]]
        if (slot >= own) targets[entry] = rowStarts[slot] + 4 * pivot
        else if (slot >= first) targets[entry] = rowStarts[own] + 4 * (slot - first)
        else {
          const earlier = frontOf[rows[entry]]
          if (lastColumn[earlier] !== column) mirroredStarts[earlier] = startOfRow(fronts[earlier], own)
          lastColumn[earlier] = column
          targets[entry] = mirroredStarts[earlier] + 4 * slot
        }
      }
    }
  })
  return targets
}

/** The entry of `front` in the row of `slot` and the column of slot s lies at the result + 4 s. */
function startOfRow({ first, pivotTiles, below, panel }: PlacedFront, slot: number): number {
  return panel + rowOffset(4 * pivotTiles + lowerBound(below, slot, 0, below.length), pivotTiles) - 4 * first
}
