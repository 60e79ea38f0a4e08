import type { Dowels } from '@shared/parts/joints'

const inch = 0.0254
const steelPoisson = 0.3
/** The shear coefficient of a solid circle. */
const shearCoefficient = 0.9

/** A dowel as a beam on the concrete's elastic support, spanning the joint's opening. */
export interface DowelSpring {
  secondMoment: number
  /** κGA. */
  shearRigidity: number
  /** β, the dowel's relative stiffness, in 1/m. */
  relativeStiffness: number
  /** Shear force per unit step. */
  stiffness: number
  /** Bearing stress at the joint's face per unit shear force. */
  bearingPerShear: number
}

export function dowelSpring({ diameter: d, opening: z, supportModulus: K0, modulus: E }: Dowels): DowelSpring {
  const I = (Math.PI * d ** 4) / 64
  const shearRigidity = ((shearCoefficient * E) / (2 * (1 + steelPoisson))) * ((Math.PI * d ** 2) / 4)
  const beta = ((K0 * d) / (4 * E * I)) ** 0.25
  const faceCompliance = (2 + beta * z) / (4 * beta ** 3 * E * I)
  return {
    secondMoment: I,
    shearRigidity,
    relativeStiffness: beta,
    stiffness: 1 / (2 * faceCompliance + z ** 3 / (12 * E * I) + z / shearRigidity),
    bearingPerShear: K0 * faceCompliance,
  }
}

/** The engineer's limit, or else Huang's (4 − d / 1 in) f′c / 3. */
export function allowableBearing({
  allowableBearing: given,
  compressiveStrength,
  diameter,
}: Dowels): number | undefined {
  return given ?? (compressiveStrength && ((4 - diameter / inch) * compressiveStrength) / 3)
}
