import type { Point } from '@shared/geometry/shapes'
import type { Joints } from '@shared/parts/joints'
import type { Layout } from '@shared/parts/layout'
import type { PlateSection } from '../section'

/** Jointed slabs, without their ground or loads. */
export interface PlateProblem {
  layout: Layout
  joints: Joints
  supports: Point[]
  section: PlateSection
  /** The distance over which the slabs bend on their ground, such as the radius of relative stiffness. */
  length: number
}
