import type { SplineBasis, Stencil } from '../../numerics/spline'
import { contract } from '../plate/functional'
import type { Mesh, Patch } from '../plate/mesh'
import { fitStencil, spansOf } from './stencils'

/** `value` at every node (i, j) of the plan. */
export function mapNodes(
  mesh: Mesh,
  value: (node: number, patch: Patch, i: number, j: number) => number,
): Float64Array {
  const values = new Float64Array(mesh.size)
  for (const patch of mesh.patches) {
    for (let i = 0, node = patch.offset; i < patch.x.size; i++) {
      for (let j = 0; j < patch.y.size; j++, node++) values[node] = value(node, patch, i, j)
    }
  }
  return values
}

/** Takes means over spans, each stored at its span's first node, to values at the nodes. */
export type ToNodes = (means: Float64Array, over: 'x' | 'y' | 'xy') => Float64Array

/** A brick gives its best strains as means, and a cubic through four of them loses little of a peak. */
export function nodalRecovery(mesh: Mesh): ToNodes {
  const stencilsOf = ({ breaks }: SplineBasis): Record<'fitted' | 'same', Stencil[]> => {
    const spans = spansOf(breaks)
    return {
      fitted: Array.from(breaks, (at, node) => fitStencil(spans, node, at)),
      same: Array.from(breaks, (_, first) => ({ first, values: Float64Array.of(1) })),
    }
  }
  const stencils = mesh.patches.map(({ x, y }) => ({ x: stencilsOf(x), y: stencilsOf(y) }))
  return (means, over) => {
    const [alongX, alongY] = [over === 'y' ? 'same' : 'fitted', over === 'x' ? 'same' : 'fitted'] as const
    return mapNodes(mesh, (_, patch, i, j) =>
      contract(patch, stencils[patch.index].x[alongX][i], stencils[patch.index].y[alongY][j], means),
    )
  }
}

/** Σ weight · field. */
export function combine(size: number, terms: [weight: number, field: Float64Array][]): Float64Array {
  const sum = new Float64Array(size)
  for (const [weight, field] of terms) for (let node = 0; node < size; node++) sum[node] += weight * field[node]
  return sum
}
