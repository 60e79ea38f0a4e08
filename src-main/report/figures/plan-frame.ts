import { cornersOf, type Footprint, type Interval, type Point, type Rectangle } from '@shared/geometry/shapes'
import { textWidth } from '../document'
import { circle, polygon, type Attributes } from './svg'

export function rectangleCorners({ x, y }: Rectangle): Point[] {
  return [
    { x: x[0], y: y[0] },
    { x: x[1], y: y[0] },
    { x: x[1], y: y[1] },
    { x: x[0], y: y[1] },
  ]
}

/** A plan drawn to one scale both ways with y upwards, centred across the page. */
export class PlanFrame {
  /** Points to the metre. */
  readonly scale: number
  /** Where the plan is on the page. */
  readonly box: Rectangle
  readonly extent: Rectangle

  constructor(extent: Rectangle, room: { top: number; width: number; height: number }) {
    const [width, height] = [extent.x[1] - extent.x[0], extent.y[1] - extent.y[0]]
    this.extent = extent
    this.scale = Math.min(room.width / width, room.height / height)
    const left = (textWidth - width * this.scale) / 2
    this.box = { x: [left, left + width * this.scale], y: [room.top, room.top + height * this.scale] }
  }

  readonly x = (metres: number): number => this.box.x[0] + (metres - this.extent.x[0]) * this.scale
  readonly y = (metres: number): number => this.box.y[1] - (metres - this.extent.y[0]) * this.scale
  readonly point = ({ x, y }: Point): Point => ({ x: this.x(x), y: this.y(y) })

  /** The point of the plan that is at a point of the page. */
  metres({ x, y }: Point): Point {
    return {
      x: this.extent.x[0] + (x - this.box.x[0]) / this.scale,
      y: this.extent.y[0] + (this.box.y[1] - y) / this.scale,
    }
  }

  /** The part of a rectangle that is on the plan. */
  clipped({ x, y }: Rectangle): Rectangle {
    const within = ([from, to]: Interval, [least, most]: Interval): Interval => [
      Math.max(from, least),
      Math.min(to, most),
    ]
    return { x: within(x, this.extent.x), y: within(y, this.extent.y) }
  }

  rectangle(rectangle: Rectangle, style: Attributes): string {
    return polygon(rectangleCorners(rectangle).map(this.point), style)
  }

  /** Half the size of a footprint on the page. One too small to see is drawn larger. */
  radiusOf(footprint: Footprint): number {
    return Math.max(
      1.5,
      this.scale * (footprint.shape === 'circle' ? footprint.radius : Math.max(...footprint.size) / 2),
    )
  }

  footprint(footprint: Footprint, style: Attributes): string {
    return footprint.shape === 'circle'
      ? circle(this.point(footprint), this.radiusOf(footprint), style)
      : polygon(cornersOf(footprint).map(this.point), style)
  }
}
