import type { JointResult } from '@shared/kinds/slabs/result'
import type { SharedEdge } from '@shared/parts/layout'
import { alongAxis, edgeBreaks, edgeFunctionals } from '../../../mechanics/plate/connections'
import { valueOfFunctional } from '../../../mechanics/plate/functional'
import { subdivide } from '../../../mechanics/plate/samples'
import type { PlateSolver, PlateState } from '../../../mechanics/plate/solver'

/** A joint that the loads deflect less than this share of their largest deflection has no efficiency worth giving. */
const loadedShare = 0.05

const holdsTogether = ({ joint }: SharedEdge): boolean => joint.type === 'hinged' || joint.type === 'continuous'

/** The coefficients of what the wheels and area loads add to the deflection under self-weight and curling. */
function deflectionByLoads(solver: PlateSolver, state: PlateState, pulse: () => void): Float64Array {
  const { loading, field } = state
  const needed =
    solver.model.connections.edges.some((edge) => !holdsTogether(edge)) &&
    (loading.selfWeight || loading.temperatureDifference)
  if (!loading.footprints.length) return new Float64Array(field.coefficients.length)
  if (!needed) return field.coefficients
  const unloaded = solver.solve({ ...loading, footprints: [] }, pulse, state).field.coefficients
  return field.coefficients.map((value, index) => value - unloaded[index])
}

export function readJoints(solver: PlateSolver, state: PlateState, pulse: () => void): JointResult[] {
  const { mesh, connections } = solver.model
  const byLoads = deflectionByLoads(solver, state, pulse)
  const least = loadedShare * byLoads.reduce((most, value) => Math.max(most, value), 0)
  return connections.edges.map((edge) => {
    const { direction, from, to } = edge
    const result: JointResult = {
      direction,
      from,
      to,
      step: 0,
      stepAt: { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 },
    }
    if (holdsTogether(edge)) return least ? { ...result, loadTransferEfficiency: 1 } : result
    let deepest = least
    for (const along of subdivide(edgeBreaks(mesh, edge), 4)) {
      const sides = edgeFunctionals(mesh, edge, along)
      const [first, second] = sides.map((side) => valueOfFunctional(side, state.field.coefficients))
      if (Math.abs(first - second) > Math.abs(result.step)) {
        result.step = first - second
        result.stepAt = { ...from, [alongAxis(edge)]: along }
      }
      const loaded = sides.map((side) => valueOfFunctional(side, byLoads))
      if (Math.max(...loaded) <= deepest) continue
      deepest = Math.max(...loaded)
      result.loadTransferEfficiency = Math.max(0, Math.min(...loaded) / deepest)
    }
    return result
  })
}
