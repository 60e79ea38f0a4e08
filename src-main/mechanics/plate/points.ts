import { breaksWithin, compositeRule, gaussLegendre, type QuadratureRule } from '../../numerics/quadrature'
import type { SymmetricMatrix } from '../../numerics/sparse/matrix'
import type { SplineBasis } from '../../numerics/spline'
import type { Mesh, Patch } from './mesh'

/** Points along one axis of a slab. At point q, function `spans[q] + a` is worth `values[q * (degree + 1) + a]`. */
export interface AxisPoints extends QuadratureRule {
  spans: Int32Array
  values: Float64Array
}

/** One slab's grid of points. Point (p, q) has the number `offset + p * y.points.length + q`. */
export interface PatchPoints {
  patch: Patch
  x: AxisPoints
  y: AxisPoints
  offset: number
}

export function axisPoints(basis: SplineBasis, rule: QuadratureRule): AxisPoints {
  const { spans, derivatives } = basis.tabulate(rule.points)
  return { ...rule, spans, values: derivatives[0] }
}

/** Σ a[i + k] · b[j + k · stride] over `order` terms. The quartic case is written out, which halves its time. */
function shortDot(order: number, a: Float64Array, i: number, b: Float64Array, j: number, stride: number): number {
  if (order === 5) {
    return (
      a[i] * b[j] +
      a[i + 1] * b[j + stride] +
      a[i + 2] * b[j + 2 * stride] +
      a[i + 3] * b[j + 3 * stride] +
      a[i + 4] * b[j + 4 * stride]
    )
  }
  let sum = 0
  for (let k = 0; k < order; k++) sum += a[i + k] * b[j + k * stride]
  return sum
}

/** out[offset + p · countY + q] = Σ x(p, a) · y(q, b) · u(a, b). The tables may hold derivatives. */
export function evaluateGrid(
  patch: Patch,
  x: Pick<AxisPoints, 'spans' | 'values'>,
  y: Pick<AxisPoints, 'spans' | 'values'>,
  u: Float64Array,
  out: Float64Array,
  offset = 0,
): void {
  const order = patch.x.degree + 1
  const ny = patch.y.size
  const line = new Float64Array(ny)
  const { spans, values } = y
  for (let p = 0, at = offset; p < x.spans.length; p++) {
    const row = patch.offset + x.spans[p] * ny
    for (let j = 0; j < ny; j++) line[j] = shortDot(order, x.values, p * order, u, row + j, ny)
    for (let q = 0; q < spans.length; q++) out[at++] = shortDot(order, values, q * order, line, spans[q], 1)
  }
}

/** Sums one line of springs along y into `band`, laid out as in `SplineBasis.products`. False if all are zero. */
function lineBand(
  { spans, values }: AxisPoints,
  degree: number,
  springs: Float64Array,
  offset: number,
  band: Float64Array,
): boolean {
  const order = degree + 1
  let any = false
  band.fill(0)
  for (let q = 0; q < spans.length; q++) {
    if (springs[offset + q] === 0) continue
    any = true
    for (let a = 0; a < order; a++) {
      const factor = springs[offset + q] * values[q * order + a]
      const row = (spans[q] + a) * (2 * degree + 1) + degree - a
      for (let b = 0; b < order; b++) band[row + b] += factor * values[q * order + b]
    }
  }
  return any
}

function addPatchStiffness(
  { patch, x, y, offset }: PatchPoints,
  springs: Float64Array,
  { columnStarts, values }: SymmetricMatrix,
): void {
  const { degree } = patch.x
  const [order, width, ny] = [degree + 1, 2 * degree + 1, patch.y.size]
  const band = new Float64Array(ny * width)
  for (let p = 0; p < x.spans.length; p++) {
    if (!lineBand(y, degree, springs, offset + p * y.spans.length, band)) continue
    for (let a = 0; a < order; a++) {
      const firstColumn = patch.offset + (x.spans[p] + a) * ny
      for (let j = 0; j < ny; j++) {
        const middle = j * width + degree
        const last = middle + Math.min(degree, ny - 1 - j)
        let at = columnStarts[firstColumn + j]
        for (let b = a; b < order; b++) {
          const factor = x.values[p * order + a] * x.values[p * order + b]
          for (let k = b === a ? middle : middle - Math.min(degree, j); k <= last; k++) values[at++] += factor * band[k]
        }
      }
    }
  }
}

/** The points at which the slabs meet the ground, with B, the matrix of the basis functions' values there. */
export class GroundPoints {
  readonly grids: PatchPoints[]
  readonly count: number

  constructor(mesh: Mesh, axesOf: (patch: Patch) => { x: AxisPoints; y: AxisPoints }) {
    let count = 0
    this.grids = mesh.patches.map((patch) => {
      const grid = { patch, ...axesOf(patch), offset: count }
      count += grid.x.points.length * grid.y.points.length
      return grid
    })
    this.count = count
  }

  /** Gauss points on every span, which is first cut where the ground changes abruptly. */
  static gauss(
    mesh: Mesh,
    perSpan: number,
    cutsOf: (patch: Patch, axis: 'x' | 'y') => number[] = () => [],
  ): GroundPoints {
    const rule = gaussLegendre(perSpan)
    const along = (patch: Patch, axis: 'x' | 'y'): AxisPoints =>
      axisPoints(
        patch[axis],
        compositeRule(breaksWithin(...patch.bounds[axis], patch[axis].breaks, cutsOf(patch, axis)), rule),
      )
    return new GroundPoints(mesh, (patch) => ({ x: along(patch, 'x'), y: along(patch, 'y') }))
  }

  /** A density at each point, times the area that the point stands for. */
  weigh(densityOn: (patch: Patch) => (x: number, y: number) => number): Float64Array {
    const out = new Float64Array(this.count)
    for (const { patch, x, y, offset } of this.grids) {
      const density = densityOn(patch)
      for (let p = 0, at = offset; p < x.points.length; p++) {
        for (let q = 0; q < y.points.length; q++)
          out[at++] = density(x.points[p], y.points[q]) * x.weights[p] * y.weights[q]
      }
    }
    return out
  }

  /** out = B u. */
  evaluate(u: Float64Array, out: Float64Array): void {
    for (const { patch, x, y, offset } of this.grids) evaluateGrid(patch, x, y, u, out, offset)
  }

  /** vector += Bᵀ forces. */
  spread(forces: Float64Array, vector: Float64Array): void {
    for (const { patch, x, y, offset } of this.grids) {
      const order = patch.x.degree + 1
      const ny = patch.y.size
      const line = new Float64Array(ny)
      const { spans, values } = y
      for (let p = 0, at = offset; p < x.spans.length; p++) {
        line.fill(0)
        for (let q = 0; q < spans.length; q++) {
          const force = forces[at++]
          for (let b = 0; b < order; b++) line[spans[q] + b] += force * values[q * order + b]
        }
        for (let a = 0; a < order; a++) {
          const factor = x.values[p * order + a]
          const row = patch.offset + (x.spans[p] + a) * ny
          for (let j = 0; j < ny; j++) vector[row + j] += factor * line[j]
        }
      }
    }
  }

  /** matrix += Bᵀ diag(springs) B, for a matrix with the pattern of `assembleStiffness`. */
  addStiffness(springs: Float64Array, matrix: SymmetricMatrix): void {
    for (const grid of this.grids) addPatchStiffness(grid, springs, matrix)
  }
}
