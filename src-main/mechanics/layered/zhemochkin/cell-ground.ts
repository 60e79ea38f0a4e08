import type { Interval, Point, Rectangle } from '@shared/geometry/shapes'
import type { LayeredGround } from '@shared/parts/layered-ground'
import { edgesOf, type Layout } from '@shared/parts/layout'
import { meanBell } from '../cells'
import { middleOf } from '../centre'
import { settlementKernel } from '../gaussians'

/** The equal cells of every slab make one grid over the whole field: this is cell `i` along x and `j` along y of it. */
export interface Cell extends Point {
  i: number
  j: number
  slab: number
  bounds: Rectangle
  area: number
}

/** The ground as Zhemochkin's cells feel it. */
export interface CellGround {
  /** The settlement of a cell per unit force that does not spread to its neighbours. Infinite over a void. */
  springs(cell: Cell): number
  /** The settlement at the centre of `target` under a unit force spread over `source`, without the springs. */
  between(target: Cell, source: Cell): number
}

function cut(sizes: number[], count: number): Interval[] {
  const edges = edgesOf(sizes)
  return sizes.flatMap((size, slab) =>
    Array.from({ length: count }, (_, cell): Interval => [
      edges[slab] + (size * cell) / count,
      edges[slab] + (size * (cell + 1)) / count,
    ]),
  )
}

/** Slab by slab, and within a slab by x, then y. */
export function cellsOf({ columns, rows }: Layout, [alongX, alongY]: [number, number]): Cell[] {
  const across = cut(rows, alongY)
  const cells = cut(columns, alongX).flatMap((x, i) =>
    across.map((y, j) => ({
      x: middleOf(x),
      y: middleOf(y),
      i,
      j,
      slab: Math.floor(i / alongX) * rows.length + Math.floor(j / alongY),
      bounds: { x, y },
      area: (x[1] - x[0]) * (y[1] - y[0]),
    })),
  )
  return cells.sort((first, second) => first.slab - second.slab)
}

export function layeredCells(ground: LayeredGround, { columns, rows }: Layout, counts: [number, number]): CellGround {
  const [xs, ys] = [cut(columns, counts[0]), cut(rows, counts[1])]
  const smallest = Math.min(...[...xs, ...ys].map(([from, to]) => to - from))
  const diagonal = Math.hypot(xs[xs.length - 1][1], ys[ys.length - 1][1])
  const { springs, bells, constant } = settlementKernel(ground, smallest / 20, diagonal)
  const meansAlong = (spans: Interval[]): ((target: number, source: number) => Float64Array) => {
    const known = new Map<number, Map<number, Float64Array>>()
    return (target, source) => {
      const [from, to] = spans[source]
      const [size, distance] = [to - from, Math.abs(middleOf(spans[target]) - middleOf(spans[source]))]
      const [sizeKey, distanceKey] = [Math.round(size * 1e9), Math.round(distance * 1e9)]
      const ofSize = known.get(sizeKey) ?? new Map<number, Float64Array>()
      const means =
        ofSize.get(distanceKey) ??
        Float64Array.from(bells, ({ width }) => meanBell(-size / 2, size / 2, distance, width))
      known.set(sizeKey, ofSize.set(distanceKey, means))
      return means
    }
  }
  const [alongX, alongY] = [meansAlong(xs), meansAlong(ys)]
  return {
    springs: ({ area }) => springs / area,
    between(target, source) {
      const [x, y] = [alongX(target.i, source.i), alongY(target.j, source.j)]
      let sum = constant
      for (let bell = 0; bell < bells.length; bell++) sum += bells[bell].height * x[bell] * y[bell]
      return sum
    },
  }
}

/** Each cell stands on the mean of the subgrade modulus under it. */
export function winklerCells(meanModulus: (bounds: Rectangle) => number): CellGround {
  return { springs: ({ bounds, area }) => 1 / (meanModulus(bounds) * area), between: () => 0 }
}
