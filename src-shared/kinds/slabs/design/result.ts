import type { LayerResult, PinResult, StressProfile } from '../result'

/** One position of the wheels, with the curling that goes with it. */
export interface Placement {
  shiftX: number
  shiftY: number
  heading: number
  temperatureDifference: number
}

export interface WorstLayer extends LayerResult {
  bottomAt: Placement
  topAt: Placement
}

/** The scan at one heading. The value for `shiftsX[i]`, `shiftsY[j]` has the index `i * shiftsY.length + j`. */
export interface PositionMap {
  heading: number
  shiftsX: number[]
  shiftsY: number[]
  /** `bottomStress0`, `topStress0` and so on, each the largest over the curling cases. */
  values: Record<string, Float32Array>
}

export interface Worst {
  layers: WorstLayer[]
  /** The most loaded pin or dowel in each direction of joints that has any. */
  pins: (PinResult & { at: Placement })[]
  /** How many placements were solved. */
  positions: number
  /** The largest mesh error among the confirmed placements. */
  errorEstimate: number
  /** On request. */
  maps?: PositionMap[]
}

/** One more vehicle, put in the place of the first. */
export interface FleetResult {
  layers: LayerResult[]
  utilisation?: number
}

export interface ThicknessResult {
  /** Counted from 1. */
  layer: number
  /** The least trial thickness that passes. Absent if none does. */
  required?: number
  /** At `required`. */
  utilisation?: number
  /** Except at `required`, these are found at the positions that were worst for other thicknesses: they may be low. */
  trials: { thickness: number; utilisation: number }[]
}

export interface TransitionPoint {
  subgradeModulus: number
  finiteMoment: number
  infiniteMoment: number
  coefficient: number
}

/** A single slab with the axial and bending stiffness, and the weight, of the bonded layers. */
export interface EquivalentSlab {
  thickness: number
  modulus: number
  poisson: number
  unitWeight?: number
}

export interface DesignResult {
  worst?: Worst
  fleet?: FleetResult[]
  thicknessDesign?: ThicknessResult
  transition?: TransitionPoint & { curve?: TransitionPoint[] }
  equivalentSlab?: EquivalentSlab
  /** The same case with the layers' bond reversed. On request. */
  reversedBondProfile?: StressProfile
}
