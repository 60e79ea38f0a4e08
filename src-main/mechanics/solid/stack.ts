import type { PlacedLayer, PlateSection } from '../section'

/** A level of nodes within one layer. Two layers that meet each have their own sheet there. */
export interface Sheet {
  layer: number
  depth: number
  /** Which of a plan node's unknowns are its displacements along x, along y and downwards. */
  unknowns: [number, number, number]
}

/** One element's depth, between sheet `upper` and the next. */
export interface Course {
  material: PlacedLayer
  upper: number
  top: number
  thickness: number
}

/** How the section is cut through its depth, which is the same under every node of the plan. */
export interface Stack {
  sheets: Sheet[]
  courses: Course[]
  perNode: number
}

/**
 * Cuts each layer into equal courses about `baseDepth / division` thick. Their number is a multiple of `division`
 * unless the layer is too thin to matter, so that the meshes of one family are alike.
 * Bonded layers share their nodes where they meet; sliding ones share only the deflection.
 */
export function stackOf({ layers, bonded }: PlateSection, baseDepth: number, division: number): Stack {
  const stack: Stack = { sheets: [], courses: [], perNode: 0 }
  const { sheets, courses } = stack
  layers.forEach((material, layer) => {
    const share = material.thickness / baseDepth
    const least = bonded && layers.length > 1 ? 1 : 2
    const count = Math.max(least, Math.round(share) * division || Math.ceil(share * division))
    const thickness = material.thickness / count
    for (let level = 0; level <= count; level++) {
      const above = level === 0 ? sheets.at(-1)?.unknowns : undefined
      const unknown = (axis: number): number => (above && (bonded || axis === 2) ? above[axis] : stack.perNode++)
      const depth = material.top + level * thickness
      if (level < count) courses.push({ material, upper: sheets.length, top: depth, thickness })
      sheets.push({ layer, depth, unknowns: [unknown(0), unknown(1), unknown(2)] })
    }
  })
  return stack
}

/** ∫ density · N dz for each of a node's displacements along `axis`, by the unknown's number. */
export function depthWeights(
  { sheets, courses }: Stack,
  axis: number,
  density: (layer: PlacedLayer) => number,
): Map<number, number> {
  const weights = new Map<number, number>()
  for (const { material, upper, thickness } of courses) {
    for (const { unknowns } of [sheets[upper], sheets[upper + 1]]) {
      weights.set(unknowns[axis], (weights.get(unknowns[axis]) ?? 0) + (density(material) * thickness) / 2)
    }
  }
  return weights
}

/** The unknown that is the deflection of the underside. */
export function undersideOf({ sheets }: Stack): number {
  return sheets[sheets.length - 1].unknowns[2]
}
