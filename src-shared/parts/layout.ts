import { z } from 'zod'
import type { Interval, Point, Rectangle } from '../geometry/shapes'
import { list, measure, named } from '../schema/fields'
import { jointOf, pinOffsets, type Joint, type JointDirection, type Joints } from './joints'

export const mostSlabs = 2500
export const slabDimension = measure('slabDimension', 'length', { min: 0.02, max: 500, typical: 5 })

export const layoutSchema = named(
  'layout',
  z.strictObject({
    columns: list('columns', slabDimension, 1, mostSlabs),
    rows: list('rows', slabDimension, 1, mostSlabs),
  }),
)

export type Layout = z.output<typeof layoutSchema>

/** The coordinates of the edges of slabs laid in a line from zero. */
export function edgesOf(sizes: number[]): number[] {
  const edges = [0]
  for (const size of sizes) edges.push(edges[edges.length - 1] + size)
  return edges
}

export function extentOf({ columns, rows }: Layout): Rectangle {
  return { x: [0, edgesOf(columns)[columns.length]], y: [0, edgesOf(rows)[rows.length]] }
}

/** Slabs are numbered `column * rows.length + row`. */
export function slabsOf({ columns, rows }: Layout): Rectangle[] {
  const spans = (sizes: number[]): Interval[] =>
    edgesOf(sizes)
      .slice(0, -1)
      .map((from, index) => [from, from + sizes[index]])
  const rowSpans = spans(rows)
  return spans(columns).flatMap((x) => rowSpans.map((y) => ({ x, y })))
}

/** The edge that two slabs share. */
export interface SharedEdge {
  direction: JointDirection
  joint: Joint
  /** The slab at lower x or y, then the other. */
  slabs: [number, number]
  from: Point
  to: Point
  pins: Point[]
}

export function sharedEdgesOf(layout: Layout, joints: Joints): SharedEdge[] {
  const slabs = slabsOf(layout)
  const rowCount = layout.rows.length
  const edge = (direction: JointDirection, slab: number, neighbour: number): SharedEdge => {
    const { x, y } = slabs[slab]
    const [start, end] = direction === 'betweenColumns' ? y : x
    const at = (along: number): Point =>
      direction === 'betweenColumns' ? { x: x[1], y: along } : { x: along, y: y[1] }
    const joint = jointOf(joints, direction)
    const pins = pinOffsets(joint, end - start).map((offset) => at(Math.min(start + offset, end)))
    return { direction, joint, slabs: [slab, neighbour], from: at(start), to: at(end), pins }
  }
  return slabs.flatMap((_, slab) => [
    ...(slab + rowCount < slabs.length ? [edge('betweenColumns', slab, slab + rowCount)] : []),
    ...((slab + 1) % rowCount ? [edge('betweenRows', slab, slab + 1)] : []),
  ])
}
