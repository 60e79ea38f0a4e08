import type { Bending } from '@shared/kinds/floor/result'
import type { FloorCase } from '@shared/kinds/floor/schema'

export const sides = ['bottom', 'top'] as const
export type Side = (typeof sides)[number]

interface BarSection {
  area: number
  axisDistance: number
  yieldStrength: number
  compressiveStrength: number
  /** d, from the compressed face to the bars. */
  depth: number
  /** x, the depth of the stress block. */
  block: number
}

export interface FacePlace {
  layer: number
  side: Side
}

/** One face of one layer, with the moment per width that it can carry in tension. */
export type Face = FacePlace & {
  thickness: number
  capacity: number
  /** Set where the PCA curve applies. */
  fatigueStrength?: number
} & ({ material: 'plain' | 'fibre' | 'allowable'; strength: number } | { material: 'bars'; bars: BarSection })

export const sectionModulus = (thickness: number): number => thickness ** 2 / 6

function faceOf({ section, reinforcement, design }: FloorCase, layer: number, side: Side): Face | undefined {
  const { thickness, flexuralStrength, allowableStress } = section.layers[layer]
  const place = { layer, side, thickness }
  const elastic = (material: 'plain' | 'fibre' | 'allowable', strength: number): Face => ({
    ...place,
    material,
    strength,
    capacity: strength * sectionModulus(thickness),
    fatigueStrength: material === 'fibre' ? undefined : flexuralStrength,
  })
  const reinforced = layer === design.layer - 1
  if (reinforced && reinforcement.type === 'fibre') return elastic('fibre', reinforcement.residualStrength)
  if (reinforced && reinforcement.type === 'bars' && reinforcement[side]) {
    const { yieldStrength, compressiveStrength } = reinforcement
    const force = reinforcement[side].area * yieldStrength
    const [depth, block] = [thickness - reinforcement[side].axisDistance, force / compressiveStrength]
    const bars = { ...reinforcement[side], yieldStrength, compressiveStrength, depth, block }
    return { ...place, material: 'bars', bars, capacity: force * (depth - block / 2) }
  }
  if (allowableStress) return elastic('allowable', allowableStress)
  return flexuralStrength ? elastic('plain', flexuralStrength) : undefined
}

/** The faces that have a strength. */
export function facesOf(input: FloorCase): Face[] {
  return input.section.layers.flatMap((_, layer) => sides.flatMap((side) => faceOf(input, layer, side) ?? []))
}

const [steelModulus, crushingStrain] = [2e11, 0.0035]

/** The deepest stress block, 0.8 of the compressed depth, at which the bars still yield before the concrete crushes. */
export function deepestBlock({ depth, yieldStrength }: BarSection): number {
  return (0.8 * depth) / (1 + yieldStrength / steelModulus / crushingStrain)
}

export function stressOn({ layer, side }: FacePlace, { layers }: Bending): number {
  return Math.max(0, side === 'bottom' ? layers[layer].maxBottomStress : layers[layer].maxTopStress)
}
