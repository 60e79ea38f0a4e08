import { message } from '@shared/i18n/message'
import { faces, ofLayer } from '@shared/kinds/slabs/labels'
import type { LayerResult, PinResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import { jointOf, type Dowels } from '@shared/parts/joints'
import { commonWheelLoad, type Vehicle } from '@shared/parts/vehicle'
import { boreholeModulus, confinedModulus, layersDownTo, type Borehole } from '@shared/parts/survey'
import type { Step } from '@shared/results/common'
import { gravity, quantity } from '@shared/units/dimensions'
import { allowableBearing, dowelSpring } from '../../mechanics/dowel'
import { applyLaw, invertLaw, momentLaw, plateSection, stressLaws, type PlateSection } from '../../mechanics/section'
import { numbered, overLayers, radiusStep, stiffnessSteps } from '../section-steps'

/** Longer lists would bury the report; the tables still give every value. */
const mostAlike = 4
const g = quantity(gravity, 'acceleration')

function boreholeSteps(borehole: Borehole, index: number, depth: number): Step[] {
  const layers = layersDownTo(borehole, depth)
  const name = borehole.name ?? String(index + 1)
  const result = quantity(boreholeModulus(borehole, depth), 'subgradeModulus')
  const step = (formula: string, values: Step['values']): Step => ({
    title: message('slabs.step.borehole', { name }),
    symbol: 'k',
    formula,
    values,
    result,
  })
  if (layers[0].modulus === undefined) {
    const values = numbered(layers, (layer) => ({
      k: quantity(layer.subgradeModulus ?? 0, 'subgradeModulus'),
      h: quantity(layer.thickness, 'length'),
      z: quantity(layer.middle, 'length'),
    }))
    return [
      step(`2 / H^2 * (${overLayers(layers.length, 'k_# * h_# * (H - z_#)')})`, {
        ...values,
        H: quantity(depth, 'length'),
      }),
    ]
  }
  const confined = layers.map(({ modulus = 0, poisson = 0 }, at): Step => ({
    title: message('slabs.step.confined', { name, number: at + 1 }),
    symbol: `M_${at + 1}`,
    formula: 'E * (1 - nu) / ((1 + nu) * (1 - 2 * nu))',
    values: { E: quantity(modulus, 'modulus'), nu: quantity(poisson, 'ratio') },
    result: quantity(confinedModulus(modulus, poisson), 'modulus'),
  }))
  return [
    ...confined,
    step(
      `1 / (${overLayers(layers.length, 'h_# / M_#')})`,
      numbered(layers, ({ thickness }, at) => ({ h: quantity(thickness, 'length'), M: confined[at].result })),
    ),
  ]
}

function wheelLoadSteps(vehicle: Vehicle): Step[] {
  const { mass, share, dynamicFactor, liftFactor, wheels, wheelLoad, name = '' } = vehicle
  if (!mass || wheelLoad || wheels.every((wheel) => wheel.force)) return []
  const values = {
    m: quantity(mass, 'mass'),
    g,
    s: quantity(share, 'ratio'),
    k_d: quantity(dynamicFactor, 'ratio'),
    gamma: quantity(liftFactor, 'ratio'),
    n: quantity(wheels.length, 'count'),
  }
  const result = quantity(commonWheelLoad(vehicle) ?? 0, 'force')
  return [
    {
      title: message('slabs.step.wheelLoad', { name }),
      symbol: 'P',
      formula: 'm * g * s * k_d * gamma / n',
      values,
      result,
    },
  ]
}

function weightStep({ layers, massPerArea }: PlateSection): Step {
  const values = numbered(layers, ({ density = 0, thickness }) => ({
    rho: quantity(density, 'density'),
    h: quantity(thickness, 'thickness'),
  }))
  const formula = layers.length > 1 ? `g * (${overLayers(layers.length, 'rho_# * h_#')})` : 'g * rho_1 * h_1'
  return {
    title: message('slabs.step.weight'),
    symbol: 'q',
    formula,
    values: { ...values, g },
    result: quantity(massPerArea * gravity, 'pressure'),
  }
}

function dowelSteps(dowels: Dowels, pins: PinResult[]): Step[] {
  const spring = dowelSpring(dowels)
  const [d, z] = [quantity(dowels.diameter, 'thickness'), quantity(dowels.opening, 'thickness')]
  const [E, K_0] = [quantity(dowels.modulus, 'modulus'), quantity(dowels.supportModulus, 'subgradeModulus')]
  const [I, beta] = [quantity(spring.secondMoment, 'secondMoment'), quantity(spring.relativeStiffness, 'perLength')]
  const shear = pins.reduce((most, pin) => Math.max(most, Math.abs(pin.shear)), 0)
  const steps: Step[] = [
    { title: message('slabs.step.dowelInertia'), symbol: 'I', formula: 'pi * d^4 / 64', values: { d }, result: I },
    {
      title: message('slabs.step.dowelBeta'),
      symbol: 'beta',
      formula: '(K_0 * d / (4 * E * I))^(1/4)',
      values: { K_0, d, E, I },
      result: beta,
    },
    {
      title: message('slabs.step.dowelSpring'),
      symbol: 'K',
      formula: '1 / ((2 + beta * z) / (2 * beta^3 * E * I) + z^3 / (12 * E * I) + z / S)',
      values: { beta, z, E, I, S: quantity(spring.shearRigidity, 'force') },
      result: quantity(spring.stiffness, 'springStiffness'),
    },
    {
      title: message('slabs.step.dowelBearing'),
      symbol: 'sigma_b',
      formula: 'K_0 * Q * (2 + beta * z) / (4 * beta^3 * E * I)',
      values: { K_0, Q: quantity(shear, 'force'), beta, z, E, I },
      result: quantity(shear * spring.bearingPerShear, 'stress'),
    },
  ]
  if (dowels.allowableBearing || !dowels.compressiveStrength) return steps
  const values = { d, d_0: quantity(0.0254, 'thickness'), f_c: quantity(dowels.compressiveStrength, 'stress') }
  return [
    ...steps,
    {
      title: message('field.allowableBearing'),
      symbol: 'f_b',
      formula: '(4 - d / d_0) * f_c / 3',
      values,
      result: quantity(allowableBearing(dowels) ?? 0, 'stress'),
    },
  ]
}

/** From the moments at each peak to the stress there. In a layered section only the faces in tension are shown. */
function stressSteps(section: PlateSection, layers: LayerResult[]): Step[] {
  return layers.flatMap(({ peaks }, index) =>
    faces.flatMap((face): Step[] => {
      const { moments, value } = peaks[face]
      const layer = section.layers[index]
      if (!moments || value <= 0) return []
      const [M_1, M_2] = moments.map((moment) => quantity(moment, 'momentPerWidth'))
      const common = {
        title: ofLayer(`slabs.${face}Stress`, section, index),
        symbol: 'sigma',
        result: quantity(value, 'stress'),
      }
      if (layers.length === 1)
        return [
          {
            ...common,
            formula: `${face === 'top' ? '-' : ''}6 * M_1 / h^2`,
            values: { M_1, h: quantity(layer.thickness, 'thickness') },
          },
        ]
      const values = {
        M_1,
        M_2,
        E: quantity(layer.modulus, 'modulus'),
        z: quantity(layer.top + (face === 'top' ? 0 : layer.thickness) - layer.neutralAxis, 'thickness'),
        D: quantity(section.stiffness, 'plateStiffness'),
        nu: quantity(layer.poisson, 'ratio'),
        mu: quantity(section.poisson, 'ratio'),
      }
      const formula = 'E * z * ((1 - nu * mu) * M_1 + (nu - mu) * M_2) / ((1 - nu^2) * (1 - mu^2) * D)'
      const residual =
        value -
        applyLaw(
          stressLaws(section)[index][face],
          invertLaw(momentLaw(section), { x: moments[0], y: moments[1], xy: 0 }),
        ).x
      if (Math.abs(residual) < 1e-6 * value) return [{ ...common, formula, values }]
      return [
        { ...common, formula: `${formula} + sigma_T`, values: { ...values, sigma_T: quantity(residual, 'stress') } },
      ]
    }),
  )
}

/** The arithmetic before the numerical solution. */
export function modelSteps({
  section: layers,
  ground,
  loads,
  selfWeight,
}: Pick<SlabsCase, 'section' | 'ground' | 'loads' | 'selfWeight'>): Step[] {
  const section = plateSection(layers)
  const vehicles = loads.filter((load) => load.type === 'vehicle').slice(0, mostAlike)
  const groundSteps = ground.model === 'winkler' && [
    ...(ground.boreholes ?? [])
      .slice(0, mostAlike)
      .flatMap((borehole, index) => boreholeSteps(borehole, index, ground.surveyDepth ?? 0)),
    radiusStep(section, ground.modulus),
  ]
  return [
    ...stiffnessSteps(section),
    ...(groundSteps || []),
    ...(selfWeight ? [weightStep(section)] : []),
    ...vehicles.flatMap(({ vehicle }) => wheelLoadSteps(vehicle)),
  ]
}

/** The arithmetic after it, for the governing stresses and dowel forces. */
export function resultSteps(
  { section, joints }: Pick<SlabsCase, 'section' | 'joints'>,
  layers: LayerResult[],
  pins: PinResult[],
): Step[] {
  const groups = Map.groupBy(pins, ({ direction }) => jointOf(joints, direction))
  return [
    ...stressSteps(plateSection(section), layers),
    ...[...groups].flatMap(([joint, group]) => (joint.type === 'dowels' ? dowelSteps(joint, group) : [])),
  ]
}
