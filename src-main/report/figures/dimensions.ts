import type { Point } from '@shared/geometry/shapes'
import { label, labelWidth, lines, pen } from './svg'

/** A chain of dimensions along one side of a drawing. */
export interface Chain {
  direction: 'x' | 'y'
  /** In metres, rising. */
  stations: number[]
  /** Where a station is on the page. */
  position(station: number): number
  /** Where the extension lines start and where the dimension line runs, across the chain, on the page. */
  edge: number
  line: number
  format(length: number): string
}

interface Span {
  from: number
  to: number
  count: number
}

const size = 7.5

/** Equal spans too short for their numbers are dimensioned together, as "12 × 6". */
function spansOf({ stations, position, format }: Chain): Span[] {
  const spans: Span[] = []
  stations.slice(1).forEach((to, index) => {
    const from = stations[index]
    const last = spans.at(-1)
    const crowded = Math.abs(position(to) - position(from)) < labelWidth(format(to - from), size) + 2
    if (last && crowded && Math.abs((last.to - last.from) / last.count - (to - from)) < 1e-9) {
      Object.assign(last, { to, count: last.count + 1 })
    } else spans.push({ from, to, count: 1 })
  })
  return spans
}

/** The chain without those inner stations that would leave no room for a number. */
export function thinned(chain: Chain): Chain {
  const { stations, position, format } = chain
  const fits = (from: number, to: number): boolean =>
    Math.abs(position(to) - position(from)) >= labelWidth(format(to - from), size)
  const kept = stations.slice(0, 1)
  const last = stations[stations.length - 1]
  for (const station of stations.slice(1, -1))
    if (fits(kept[kept.length - 1], station) && fits(station, last)) kept.push(station)
  return { ...chain, stations: stations.length > 1 ? [...kept, last] : [] }
}

/** Oblique ticks, with each number above its line or, where that place is taken, below it. */
export function dimensionChain(chain: Chain): string {
  const { direction, stations, position, edge, line, format } = chain
  if (stations.length < 2) return ''
  const at = (along: number, across: number): Point =>
    direction === 'x' ? { x: along, y: across } : { x: across, y: along }
  const spans = spansOf(chain)
  const ticks = [stations[0], ...spans.map(({ to }) => to)].map(position)
  const outwards = Math.sign(line - edge)
  const thin = [
    [at(Math.min(...ticks) - 3, line), at(Math.max(...ticks) + 3, line)],
    ...ticks.map((tick) => [at(tick, edge + 2 * outwards), at(tick, line + 3 * outwards)]),
  ]
  const lastOnSide = [-6, 6].map((offset) => ({ offset, middle: -Infinity, width: 0 }))
  const numbers = spans.map(({ from, to, count }) => {
    const text = (count > 1 ? `${count} × ` : '') + format((to - from) / count)
    const [middle, width] = [position((from + to) / 2), labelWidth(text, size) + 3]
    const side = lastOnSide.find((last) => Math.abs(middle - last.middle) >= (width + last.width) / 2)
    if (!side) return ''
    Object.assign(side, { middle, width })
    return label(at(middle, line + side.offset), text, { size, halo: true, angle: direction === 'y' ? -90 : 0 })
  })
  const slashes = ticks.map((tick) => [at(tick - 2, line + 2), at(tick + 2, line - 2)])
  return lines(thin, pen(0.3)) + numbers.join('') + lines(slashes, pen(0.8))
}
