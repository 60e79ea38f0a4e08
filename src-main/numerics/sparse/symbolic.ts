import { panelLength, triangleLength } from '../kernels/tiles'
import { eliminate, type Front } from './fronts'
import type { SymmetricPattern } from './matrix'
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
  pattern: SymmetricPattern
  ordering: Ordering
  /** Numbers stored in the factor. */
  entries: number
  flops: number
  /** The memory of one factor. */
  bytes: number
  slotOf: Int32Array
  frontOf: Int32Array
  /** Slots in a vector, the spare ones at its end included. */
  slots: number
  fronts: PlacedFront[]
  /** Front numbers, each straight after its descendants. */
  postorder: number[]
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
  const { slotOf, frontOf } = elimination
  const { size, columnStarts, rows } = pattern
  const layout = { slotOf, frontOf, slots, fronts, postorder, vectors: entries, scratch, lists }
  return { pattern: { size, columnStarts, rows }, ordering, entries, flops, bytes, ...layout }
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
