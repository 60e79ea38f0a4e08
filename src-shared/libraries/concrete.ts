import classes from '../../resources/libraries/concrete.json'
import { message, type Message } from '../i18n/message'
import type { Layer } from '../parts/section'
import { quantity } from '../units/dimensions'

export interface ConcretePreset {
  family: keyof typeof classes
  material: Omit<Layer, 'thickness'> & { name: string }
  /** The source, and what the figures are and are not. */
  note: Message
}

const usual = { poisson: 0.2, density: 2400, thermalExpansion: 1e-5 }
const threeDigits = (value: number): number => Number(value.toPrecision(3))

/** Mean values by EN 1992-1-1, whose formulas are in MPa. */
function europeanClass(name: string, cylinderStrength: number, thickness: number): ConcretePreset {
  const fck = cylinderStrength / 1e6
  const modulus = threeDigits(22e9 * ((fck + 8) / 10) ** 0.3)
  const flexuralStrength = threeDigits(0.3e6 * fck ** (2 / 3) * Math.max(1.6 - thickness, 1))
  return {
    family: 'en1992',
    material: { name, ...usual, modulus, flexuralStrength },
    note: message('editor.concrete.en1992.note', { strength: quantity(flexuralStrength, 'stress') }),
  }
}

/** The concrete classes for a layer of this thickness, on which the European flexural strength depends. */
export function concretePresets(thickness: number): ConcretePreset[] {
  return [
    ...classes.sp63.map(({ name, modulus, axialCompression, axialTension }): ConcretePreset => {
      const params = { compression: quantity(axialCompression, 'stress'), tension: quantity(axialTension, 'stress') }
      const note = message('editor.concrete.sp63.note', params)
      return { family: 'sp63', material: { name, ...usual, modulus }, note }
    }),
    ...classes.en1992.map(({ name, cylinderStrength }) => europeanClass(name, cylinderStrength, thickness)),
    ...classes.airfield.map((given): ConcretePreset => {
      return { family: 'airfield', material: { ...usual, ...given }, note: message('editor.concrete.airfield.note') }
    }),
  ]
}
