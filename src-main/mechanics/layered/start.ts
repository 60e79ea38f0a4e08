import type { SplineBasis } from '../../numerics/spline'
import type { Settlement } from '../plate/foundation'
import type { Mesh } from '../plate/mesh'
import { evaluateGrid, type AxisPoints, type GroundPoints } from '../plate/points'
import type { ElasticContact } from './elastic-bed'

/** The functions of `old` at Greville's points of a basis. Values there, taken as coefficients, keep any plane exactly. */
function atGreville({ breaks, degree, size }: SplineBasis, old: SplineBasis): Pick<AxisPoints, 'spans' | 'values'> {
  const points = Array.from({ length: size }, (_, index) => {
    let sum = 0
    for (let knot = index - degree + 1; knot <= index; knot++)
      sum += breaks[Math.min(Math.max(knot, 0), breaks.length - 1)]
    return sum / degree
  })
  const { spans, derivatives } = old.tabulate(points)
  return { spans, values: derivatives[0] }
}

function shapeOn(mesh: Mesh, earlier: Settlement): Float64Array {
  if (earlier.mesh === mesh) return earlier.coefficients.slice()
  const coefficients = new Float64Array(mesh.size)
  for (const { index, x, y, offset } of mesh.patches) {
    const old = earlier.mesh.patches[index]
    evaluateGrid(old, atGreville(x, old.x), atGreville(y, old.y), earlier.coefficients, coefficients, offset)
  }
  return coefficients
}

/** An earlier answer, from any mesh, as a first guess. Without one, everything touches. */
export function startingContact(
  mesh: Mesh,
  points: GroundPoints,
  liftOff: boolean,
  earlier?: Settlement,
): ElasticContact {
  const forces = points.weigh((patch) => {
    const pressure = earlier?.pressureOn(patch)
    return (x, y) => pressure?.(x, y, 0) ?? 0
  })
  const lifted = liftOff && earlier
  return {
    // The shape matters only where a slab has lifted: the ground settles the rest in the first pass.
    coefficients: lifted ? shapeOn(mesh, earlier) : new Float64Array(mesh.size),
    forces,
    touching: lifted ? new Uint8Array(forces.map(Math.sign)) : new Uint8Array(points.count).fill(1),
    overlaps: new Float64Array(points.count),
  }
}
