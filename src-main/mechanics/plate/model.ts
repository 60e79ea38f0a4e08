import { jointOf, type JointDirection } from '@shared/parts/joints'
import { analyse, gridOrdering, type GridField, type Symbolic, type SymmetricMatrix } from '../../numerics/sparse'
import type { Structure } from '../contact'
import { connect, lineSprings, type Connections } from './connections'
import { meshOf, plateDegree, type Mesh, type SlabBreaks } from './mesh'
import type { PlateProblem } from './problem'
import { addSprings, assembleStiffness, multiplyByDifferences, type Entries } from './stiffness'

/** The layout of the unknowns, from which the sparse solver orders them and estimates its memory. */
export function gridFieldOf({ layout, joints }: PlateProblem, breaks: SlabBreaks[]): GridField {
  const lines = (direction: JointDirection): number => {
    const { type } = jointOf(joints, direction)
    return type === 'free' ? 0 : type === 'continuous' ? 2 : 1
  }
  return {
    columns: layout.columns.length,
    rows: layout.rows.length,
    grids: breaks.map(({ x, y }) => ({ nx: x.length - 1 + plateDegree, ny: y.length - 1 + plateDegree })),
    reach: plateDegree,
    perNode: 1,
    jointLines: { betweenColumns: lines('betweenColumns'), betweenRows: lines('betweenRows') },
  }
}

/** Thin plates with their joints and supports, on one mesh and without the ground. */
export class PlateModel implements Structure {
  readonly mesh: Mesh
  readonly connections: Connections
  readonly stiffness: SymmetricMatrix
  readonly symbolic: Symbolic
  /** K 1. Only supports resist a uniform settlement. */
  private readonly rowSums: Float64Array

  constructor(
    readonly problem: PlateProblem,
    breaks: SlabBreaks[],
  ) {
    this.mesh = meshOf(breaks)
    this.connections = connect(problem, this.mesh)
    const { edges, pins } = this.connections
    const supports = this.connections.supports.flat()

    const springs: Entries = new Map()
    for (const edge of edges) for (const group of lineSprings(problem, this.mesh, edge)) addSprings(springs, group)
    for (const spring of [...pins, ...supports]) addSprings(springs, [spring])
    this.stiffness = assembleStiffness(this.mesh, problem.section, springs)
    this.symbolic = analyse(this.stiffness, gridOrdering(gridFieldOf(problem, breaks)))

    this.rowSums = new Float64Array(this.mesh.size)
    for (const { stretch, stiffness } of supports) {
      stretch.indices.forEach((unknown, k) => (this.rowSums[unknown] += stiffness * stretch.values[k]))
    }
  }

  restoringForce(u: Float64Array, out: Float64Array): void {
    multiplyByDifferences(this.stiffness, this.rowSums, u, out)
  }
}
