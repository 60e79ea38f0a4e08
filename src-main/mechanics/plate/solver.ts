import type { Footprint } from '@shared/geometry/shapes'
import { gravity } from '@shared/units/dimensions'
import { momentLaw } from '../section'
import { PlateField, singularZones, type SingularZone } from './field'
import type { Bed, Foundation, Settlement } from './foundation'
import { addFootprints, addUniformLoads } from './loads'
import type { SlabBreaks } from './mesh'
import { PlateModel } from './model'
import type { PlateProblem } from './problem'
import type { SingularPoint } from './singular'

export interface Loading {
  footprints: Footprint[]
  selfWeight: boolean
  temperatureDifference: number
}

export interface PlateState {
  loading: Loading
  settlement: Settlement
  field: PlateField
}

export interface Discretisation {
  breaks: SlabBreaks[]
  scale: number
  singularPoints: SingularPoint[]
}

export function loadVector(
  { mesh, problem: { section } }: PlateModel,
  { footprints, selfWeight, temperatureDifference }: Loading,
): Float64Array {
  const vector = new Float64Array(mesh.size)
  addUniformLoads(
    mesh,
    selfWeight ? section.massPerArea * gravity : 0,
    momentLaw(section, temperatureDifference).constant,
    vector,
  )
  addFootprints(mesh, footprints, vector)
  return vector
}

/** Slabs on their ground at one discretisation. It keeps its factor, so further loadings are quick. */
export class PlateSolver {
  readonly model: PlateModel
  readonly zones: SingularZone[][]
  readonly bed: Bed

  constructor(
    problem: PlateProblem,
    foundation: Foundation,
    liftOff: boolean,
    { breaks, scale, singularPoints }: Discretisation,
  ) {
    this.model = new PlateModel(problem, breaks)
    this.zones = singularZones(this.model.mesh, singularPoints)
    this.bed = foundation.under(this.model, liftOff, scale)
  }

  /** `pulse` may throw to cancel. `start` is the answer to a similar loading, on any mesh of the same slabs. */
  solve(loading: Loading, pulse: () => void, start?: PlateState, rough = false): PlateState {
    const settlement = this.bed.settle(loadVector(this.model, loading), pulse, start?.settlement, rough)
    return { loading, settlement, field: new PlateField(this.model.mesh, settlement.coefficients, this.zones) }
  }
}
