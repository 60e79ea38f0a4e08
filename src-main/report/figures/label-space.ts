import { contains, overlaps, type Point, type Rectangle } from '@shared/geometry/shapes'

export function boxAround({ x, y }: Point, width: number, height: number): Rectangle {
  return { x: [x - width / 2, x + width / 2], y: [y - height / 2, y + height / 2] }
}

const directions = [
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
]

/** Keeps the labels of a drawing inside an area, and off each other and its symbols. */
export class LabelSpace {
  private readonly area: Rectangle
  private readonly taken: Rectangle[] = []

  constructor(area: Rectangle) {
    this.area = area
  }

  reserve(box: Rectangle): void {
    this.taken.push(box)
  }

  /** Reserves the box if it is free. */
  claim(box: Rectangle): boolean {
    if (!contains(this.area, box) || this.taken.some((other) => overlaps(other, box))) return false
    this.reserve(box)
    return true
  }

  /** A free place for a label next to a symbol of the given radius, if there is one; away from the middle if possible. */
  beside(at: Point, radius: number, width: number, height: number): Point | undefined {
    const { x, y } = this.area
    const outwards = ([across, down]: number[]): number =>
      across * Math.sign(Math.round(at.x - (x[0] + x[1]) / 2)) + down * Math.sign(Math.round(at.y - (y[0] + y[1]) / 2))
    return directions
      .toSorted((first, second) => outwards(second) - outwards(first))
      .map(([across, down]) => {
        const reach = (across && down ? 0.75 : 1) * radius + 1.5
        return { x: at.x + across * (reach + width / 2), y: at.y + down * (reach + height / 2) }
      })
      .find((centre) => this.claim(boxAround(centre, width, height)))
  }
}
