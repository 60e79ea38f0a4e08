import type { Interval, Point } from '@shared/geometry/shapes'
import { lines, pen } from './svg'

export function levelLine(y: number, [from, to]: Interval): Point[] {
  return [
    { x: from, y },
    { x: to, y },
  ]
}

/** Strokes at 45° over a band, rising to the right if `lean` is positive. */
export function hatching([left, right]: Interval, top: number, height: number, spacing: number, lean: number): string {
  const strokes = Array.from({ length: Math.ceil((right - left + height) / spacing) }, (_, index) => {
    const start = left - height + index * spacing
    return [Math.max(start, left), Math.min(start + height, right)].map((x) => ({
      x,
      y: lean > 0 ? top + height - (x - start) : top + (x - start),
    }))
  })
  return lines(strokes, pen(0.3, undefined, '#555'))
}

/** A row of springs on a base line. */
export function springs([left, right]: Interval, top: number, height: number): string {
  const coil = [0, 0, 3.5, -3.5, 3.5, -3.5, 3.5, -3.5, 0, 0]
  const count = Math.round((right - left) / 17)
  const coils = Array.from({ length: count }, (_, index) =>
    coil.map((offset, turn) => ({
      x: left + ((index + 0.5) * (right - left)) / count + offset,
      y: top + (turn * height) / (coil.length - 1),
    })),
  )
  return lines([...coils, levelLine(top + height, [left, right])], pen(0.6))
}
