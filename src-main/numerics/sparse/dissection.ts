/**
 * A field of tensor grids. Grid number = column × rows + row; within a grid,
 * unknown = the grid's offset + (i × ny + j) × perNode + component.
 */
export interface GridField {
  columns: number
  rows: number
  grids: { nx: number; ny: number }[]
  /** A node is coupled to those within this many grid lines each way. */
  reach: number
  perNode: number
  /** How many outermost grid lines a joint couples; 0 leaves the grids apart. */
  jointLines: { betweenColumns: number; betweenRows: number }
}

/** Half-open ranges along x and y. */
interface Box {
  x: [number, number]
  y: [number, number]
}

/** A rectangle of nodes in one grid. */
export interface Patch extends Box {
  grid: number
}

/** Nodes that are eliminated together, and how many later nodes they are expected to be coupled to by then. */
export interface Block {
  patches: Patch[]
  border: number
}

type Axis = 'x' | 'y'
const across = { x: 'y', y: 'x' } as const
const span = (box: Box, axis: Axis): number => box[axis][1] - box[axis][0]
export const nodeCount = (box: Box): number => span(box, 'x') * span(box, 'y')

/** Smaller blocks would save few entries and starve the dense kernels. */
const smallestBlock = 18

/** Nested dissection: the blocks of the field in order of elimination, joints last. */
export function dissect(field: GridField): Block[] {
  const blocks: Block[] = []
  const lines = { x: field.jointLines.betweenColumns, y: field.jointLines.betweenRows }
  const counts = { x: field.columns, y: field.rows }
  const remaining = field.grids.map(({ nx, ny }, grid): Patch => ({ grid, x: [0, nx], y: [0, ny] }))
  const extent = (grid: number, axis: Axis): number => field.grids[grid][axis === 'x' ? 'nx' : 'ny']

  /** The grids of `box` whose column (for x) or row (for y) is `index`. */
  function gridsAt(box: Box, axis: Axis, index: number): number[] {
    return Array.from({ length: span(box, across[axis]) }, (_, step) => {
      const other = box[across[axis]][0] + step
      return axis === 'x' ? index * field.rows + other : other * field.rows + index
    })
  }

  function jointNodes(box: Box, axis: Axis, joint: number): number {
    if (joint === 0 || joint === counts[axis]) return 0
    return gridsAt(box, axis, joint - 1).reduce((sum, grid) => sum + lines[axis] * extent(grid, across[axis]), 0)
  }

  function splitField(box: Box): void {
    if (nodeCount(box) === 1) return splitGrid(remaining[box.x[0] * field.rows + box.y[0]])
    const middle = (axis: Axis): number => (box[axis][0] + box[axis][1]) >> 1
    const cost = (axis: Axis): number => (span(box, axis) > 1 ? jointNodes(box, axis, middle(axis)) : Infinity)
    const axis = cost('x') <= cost('y') ? 'x' : 'y'
    const patches = gridsAt(box, axis, middle(axis) - 1).map((grid): Patch => {
      const [from, to] = remaining[grid][axis]
      const cut = Math.max(from, to - lines[axis])
      remaining[grid] = { ...remaining[grid], [axis]: [from, cut] }
      return { ...remaining[grid], [axis]: [cut, to] }
    })
    splitField({ ...box, [axis]: [box[axis][0], middle(axis)] })
    splitField({ ...box, [axis]: [middle(axis), box[axis][1]] })
    const sides = (side: Axis): number => jointNodes(box, side, box[side][0]) + jointNodes(box, side, box[side][1])
    blocks.push({ patches, border: sides('x') + sides('y') })
  }

  /** How many grid lines the patch touches before and after itself, in its own grid or across a joint. */
  function halo(patch: Patch, axis: Axis): [number, number] {
    const [from, to] = patch[axis]
    const place = axis === 'x' ? Math.floor(patch.grid / field.rows) : patch.grid % field.rows
    const before = from === 0 && place > 0 ? lines[axis] : Math.min(field.reach, from)
    return [before, Math.min(field.reach, extent(patch.grid, axis) - to)]
  }

  /** Halves the patch together with its halo, since a side with a wide halo fills more. */
  function splitGrid(patch: Patch): void {
    const widened = (axis: Axis): number => halo(patch, axis).reduce((sum, side) => sum + side, span(patch, axis))
    const border = widened('x') * widened('y') - nodeCount(patch)
    const axes = (['x', 'y'] as const).filter((axis) => span(patch, axis) >= field.reach + 2)
    if (!axes.length || nodeCount(patch) * field.perNode < 2 * smallestBlock) {
      blocks.push({ patches: [patch], border })
      return
    }
    const [axis] = axes.sort((a, b) => widened(b) - widened(a))
    const [from, to] = patch[axis]
    const [before, after] = halo(patch, axis)
    const rest = to - from - field.reach
    const cut = from + Math.max(1, Math.min(rest - 1, Math.round((rest + after - before) / 2)))
    splitGrid({ ...patch, [axis]: [from, cut] })
    splitGrid({ ...patch, [axis]: [cut + field.reach, to] })
    blocks.push({ patches: [{ ...patch, [axis]: [cut, cut + field.reach] }], border })
  }

  splitField({ x: [0, field.columns], y: [0, field.rows] })
  return blocks.filter((block) => block.patches.some(nodeCount))
}
