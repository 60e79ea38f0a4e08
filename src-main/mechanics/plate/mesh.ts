import { contains, pointRectangle, type Point, type Rectangle } from '@shared/geometry/shapes'
import { SplineBasis } from '../../numerics/spline'

/** Quartic splines have continuous moments and shear forces, so nothing has to be smoothed afterwards. */
export const plateDegree = 4

/** Where one slab is cut into spans. */
export interface SlabBreaks {
  x: number[]
  y: number[]
}

/** One slab's tensor-product splines. Coefficient (i, j) is unknown number `offset + i * y.size + j`. */
export interface Patch {
  /** The slab's number. */
  index: number
  bounds: Rectangle
  x: SplineBasis
  y: SplineBasis
  offset: number
}

export interface Mesh {
  patches: Patch[]
  /** The number of coefficients. */
  size: number
}

export function meshOf(breaks: SlabBreaks[], degree = plateDegree): Mesh {
  let size = 0
  const patches = breaks.map(({ x, y }, index): Patch => {
    const bounds: Rectangle = { x: [x[0], x[x.length - 1]], y: [y[0], y[y.length - 1]] }
    const patch = { index, bounds, x: new SplineBasis(x, degree), y: new SplineBasis(y, degree), offset: size }
    size += patch.x.size * patch.y.size
    return patch
  })
  return { patches, size }
}

/** The slabs that hold a point, in rising order: two on a joint, four where joints cross. */
export function patchesAt({ patches }: Mesh, point: Point): Patch[] {
  const spot = pointRectangle(point)
  return patches.filter(({ bounds }) => contains(bounds, spot))
}
