export const unitSystems = ['si', 'technical', 'us'] as const
export type UnitSystem = (typeof unitSystems)[number]

const shownIn = (si: string, technical = si, us = si): Record<UnitSystem, string> => ({ si, technical, us })

/**
 * What a number measures, with the unit that each system shows it in. Values are always held in SI base units.
 * Several entries share one physical dimension because engineers read them in different units.
 */
export const dimensions = {
  ratio: shownIn(''),
  count: shownIn(''),
  percent: shownIn('%'),
  angle: shownIn('deg'),
  slope: shownIn('mrad'),
  length: shownIn('m', 'm', 'ft'),
  thickness: shownIn('mm', 'cm', 'in'),
  deflection: shownIn('mm', 'mm', 'in'),
  perLength: shownIn('1/m', '1/m', '1/in'),
  area: shownIn('cm2', 'cm2', 'in2'),
  areaPerWidth: shownIn('mm2/m', 'cm2/m', 'in2/ft'),
  secondMoment: shownIn('cm4', 'cm4', 'in4'),
  force: shownIn('kN', 'tf', 'kip'),
  forcePerLength: shownIn('kN/m', 'tf/m', 'kip/ft'),
  moment: shownIn('kN*m', 'tf*m', 'kip*ft'),
  momentPerWidth: shownIn('kN*m/m', 'tf*m/m', 'kip*ft/ft'),
  stress: shownIn('MPa', 'kgf/cm2', 'psi'),
  modulus: shownIn('MPa', 'kgf/cm2', 'psi'),
  pressure: shownIn('kPa', 'tf/m2', 'psf'),
  subgradeModulus: shownIn('MN/m3', 'kgf/cm3', 'pci'),
  unitWeight: shownIn('kN/m3', 'tf/m3', 'lbf/ft3'),
  springStiffness: shownIn('MN/m', 'tf/cm', 'kip/in'),
  lineStiffness: shownIn('MN/m2', 'kgf/cm2', 'psi'),
  beamStiffness: shownIn('kN*m2', 'tf*m2', 'kip*ft2'),
  plateStiffness: shownIn('MN*m', 'tf*m', 'kip*ft'),
  lineDamping: shownIn('kN*s/m2', 'tf*s/m2', 'kip*s/ft2'),
  areaDamping: shownIn('kN*s/m3', 'tf*s/m3', 'kip*s/ft3'),
  mass: shownIn('t', 't', 'lb'),
  massPerLength: shownIn('kg/m', 'kg/m', 'lb/ft'),
  massPerArea: shownIn('kg/m2', 'kg/m2', 'lb/ft2'),
  density: shownIn('kg/m3', 'kg/m3', 'lb/ft3'),
  time: shownIn('s'),
  acceleration: shownIn('m/s2', 'm/s2', 'ft/s2'),
  speed: shownIn('km/h', 'km/h', 'mph'),
  circularFrequency: shownIn('rad/s'),
  energy: shownIn('J', 'kgf*m', 'lbf*ft'),
  temperatureDifference: shownIn('K', 'degC', 'degF'),
  thermalExpansion: shownIn('1/K', '1/degC', '1/degF'),
}

export type Dimension = keyof typeof dimensions

/** A value in SI base units, with what it measures. */
export interface Quantity {
  value: number
  dimension: Dimension
}

export function quantity(value: number, dimension: Dimension): Quantity {
  return { value, dimension }
}

/** Standard gravity, m/s². */
export const gravity = 9.80665
