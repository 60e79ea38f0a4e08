import { areaOf, cornersOf, type Footprint, type Point, type Rectangle } from '@shared/geometry/shapes'
import type { Tensor } from '../../section'

/** A downward pressure on a convex polygon, whose corners run anticlockwise. */
export interface LoadedArea {
  corners: Point[]
  pressure: number
}

/** Deflection, slopes and curvatures, each times the plate's stiffness D. */
export interface Bending {
  deflection: number
  slope: Point
  curvature: Tensor
}

const circleSides = 64

export function loadedRectangle({ x, y }: Rectangle, force: number): LoadedArea {
  const corners = [0, 1, 1, 0].map((side, index) => ({ x: x[side], y: y[index >> 1] }))
  return { corners, pressure: force / ((x[1] - x[0]) * (y[1] - y[0])) }
}

/** A circle becomes the regular polygon of the same area. */
function polygonOf(footprint: Footprint): Point[] {
  if (footprint.shape === 'rectangle') return cornersOf(footprint)
  const step = (2 * Math.PI) / circleSides
  const radius = footprint.radius * Math.sqrt(step / Math.sin(step))
  return Array.from({ length: circleSides }, (_, index) => ({
    x: footprint.x + radius * Math.cos(step * index),
    y: footprint.y + radius * Math.sin(step * index),
  }))
}

function sidesOf(corners: Point[]): [Point, Point][] {
  return corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]])
}

function keepWhere(corners: Point[], margin: (corner: Point) => number): Point[] {
  return sidesOf(corners).flatMap(([start, end]) => {
    const [first, second] = [margin(start), margin(end)]
    const share = first / (first - second)
    const crossing = { x: start.x + share * (end.x - start.x), y: start.y + share * (end.y - start.y) }
    return [...(first >= 0 ? [start] : []), ...(first * second < 0 ? [crossing] : [])]
  })
}

/** The part of a footprint that lies on a slab. */
export function footprintOn(footprint: Footprint, { x, y }: Rectangle): LoadedArea {
  const margins: ((at: Point) => number)[] = [
    (at) => at.x - x[0],
    (at) => x[1] - at.x,
    (at) => at.y - y[0],
    (at) => y[1] - at.y,
  ]
  return { corners: margins.reduce(keepWhere, polygonOf(footprint)), pressure: footprint.force / areaOf(footprint) }
}

/** The force of the areas, and its first moments along x and along y about `origin`. */
export function resultantOf(areas: LoadedArea[], origin: Point): [number, number, number] {
  const sums: [number, number, number] = [0, 0, 0]
  for (const { corners, pressure } of areas) {
    for (const [start, end] of sidesOf(corners.map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y })))) {
      const force = (pressure * (start.x * end.y - end.x * start.y)) / 2
      sums[0] += force
      sums[1] += (force * (start.x + end.x)) / 3
      sums[2] += (force * (start.y + end.y)) / 3
    }
  }
  return sums
}

/**
 * D times the deflection of an infinite plate under a unit force: r² ln r² / 16π. Kozunova's equation (8) adds terms that
 * clamp the slab's centre. They are a rigid movement, or cancel once the forces on the slab are in balance.
 */
export function pointDeflection(force: Point, at: Point): number {
  const square = (at.x - force.x) ** 2 + (at.y - force.y) ** 2
  return square ? (square * Math.log(square)) / (16 * Math.PI) : 0
}

/** The gradient of `pointDeflection` with respect to `at`. */
export function pointSlope(force: Point, at: Point): Point {
  const [x, y] = [at.x - force.x, at.y - force.y]
  const factor = x || y ? (Math.log(x * x + y * y) + 1) / (8 * Math.PI) : 0
  return { x: factor * x, y: factor * y }
}

/** The same plate under loaded areas, in closed form: the divergence theorem turns each into a sum over its sides. */
export function bendingUnder(areas: LoadedArea[], at: Point): Bending {
  const bending = { deflection: 0, slope: { x: 0, y: 0 }, curvature: { x: 0, y: 0, xy: 0 } }
  const { slope, curvature } = bending
  for (const { corners, pressure } of areas) {
    for (let side = 0; side < corners.length; side++) {
      const start = corners[side]
      const end = corners[(side + 1) % corners.length]
      const length = Math.sqrt((end.x - start.x) ** 2 + (end.y - start.y) ** 2)
      if (!length) continue
      const nx = (end.y - start.y) / length
      const ny = (start.x - end.x) / length
      const h = (start.x - at.x) * nx + (start.y - at.y) * ny
      const first = (start.y - at.y) * nx - (start.x - at.x) * ny
      for (let sign = -1; sign <= 1; sign += 2) {
        const t = sign < 0 ? first : first + length
        const square = h * h + t * t
        const ln = square ? Math.log(square) : 0
        const angle = h ? h * Math.atan(t / h) : 0
        const factor = (sign * pressure) / (16 * Math.PI)
        const squares = h * h * t + (t * t * t) / 3
        const kernel = squares * ln - (2 * t * t * t) / 9 - (4 * h * h * (t - angle)) / 3
        const normal = 2 * h * (t * ln - t + 2 * angle) * factor
        const tangent = square * ln * factor
        bending.deflection += factor * h * (kernel / 4 - squares / 8)
        slope.x -= factor * nx * kernel
        slope.y -= factor * ny * kernel
        curvature.x -= nx * (nx * normal - ny * tangent)
        curvature.y -= ny * (ny * normal + nx * tangent)
        curvature.xy -= nx * (ny * normal + nx * tangent)
      }
    }
  }
  return bending
}
