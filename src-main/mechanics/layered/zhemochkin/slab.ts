import type { Point, Rectangle } from '@shared/geometry/shapes'
import type { Tensor } from '../../section'
import { centreOf } from '../centre'
import { attachmentsOf, freeDeflection, type MixedProblem, type MixedSolution } from './equations'
import { bendingUnder, loadedRectangle, pointDeflection, pointSlope } from './infinite-plate'

/** One slab under the forces that were found. */
export interface BentSlab {
  bounds: Rectangle
  deflectionAt(at: Point): number
  /** At the centre, where the paper clamps the slab. */
  slope: Point
  /** D times the curvature that the forces cause. A rigid slab has it too: its moments do not depend on D. */
  bendingAt(at: Point): Tensor
}

/** A hinge or support is spread over a square of `linkWidth`, since moments are infinite under a point force. */
export function bentSlabs(problem: MixedProblem, { forces, movements }: MixedSolution, linkWidth: number): BentSlab[] {
  const { cells, flexibility } = problem
  const around = (at: number): [number, number] => [at - linkWidth / 2, at + linkWidth / 2]
  return attachmentsOf(problem).map((attachments, slab) => {
    const [bounds, loads] = [problem.slabs[slab], problem.loads[slab]]
    const centre = centreOf(bounds)
    const [settlement, slopeX, slopeY] = movements[slab]
    const lifts = attachments.map(({ x, y, unknown, sign }) => ({ x, y, unknown, force: sign * forces[unknown] }))
    const areas = lifts.map(({ x, y, unknown, force }) =>
      loadedRectangle(cells[unknown]?.bounds ?? { x: around(x), y: around(y) }, -force),
    )
    areas.push(...loads)
    const slopeAlong = (axis: 'x' | 'y'): number =>
      flexibility *
      lifts.reduce(
        (sum, lift) => sum - lift.force * pointSlope(lift, centre)[axis],
        bendingUnder(loads, centre).slope[axis],
      )
    return {
      bounds,
      deflectionAt: (at) =>
        settlement +
        slopeX * (at.x - centre.x) +
        slopeY * (at.y - centre.y) +
        freeDeflection(problem, slab, at) -
        flexibility * lifts.reduce((sum, lift) => sum + lift.force * pointDeflection(lift, at), 0),
      slope: { x: slopeX + slopeAlong('x'), y: slopeY + slopeAlong('y') },
      bendingAt: (at) => bendingUnder(areas, at).curvature,
    }
  })
}
