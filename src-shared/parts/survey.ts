import { z } from 'zod'
import { message } from '../i18n/message'
import { coordinate, list, measure, named, reject, text } from '../schema/fields'
import { quantity } from '../units/dimensions'

export const subgradeRange = { min: 1e4, max: 1e12, typical: 5e7 }

const boreholeLayerSchema = z.strictObject({
  name: text('name').optional(),
  thickness: measure('boreholeThickness', 'length', { min: 0.01, max: 100, typical: 2 }),
  modulus: measure('deformationModulus', 'modulus', { min: 1e5, max: 1e11, typical: 2e7 }).optional(),
  poisson: measure('boreholePoisson', 'ratio', { min: 0, max: 0.49 }).optional(),
  subgradeModulus: measure('layerSubgradeModulus', 'subgradeModulus', subgradeRange).optional(),
})

/** All the layers give a deformation modulus with Poisson's ratio, or all give a subgrade modulus. */
const boreholeSchema = z
  .strictObject({
    name: text('name').optional(),
    x: coordinate('x'),
    y: coordinate('y'),
    layers: list('boreholeLayers', boreholeLayerSchema, 1, 100),
  })
  .superRefine(({ layers }, context) => {
    const bySprings = layers[0]?.subgradeModulus !== undefined
    layers.forEach((layer, index) => {
      const needed = bySprings ? (['subgradeModulus'] as const) : (['modulus', 'poisson'] as const)
      const faulty =
        layer[bySprings ? 'modulus' : 'subgradeModulus'] !== undefined
          ? 'modulus'
          : needed.find((key) => layer[key] === undefined)
      if (faulty) reject(context, message('invalid.boreholeModuli'), ['layers', index, faulty])
    })
  })

const mostGridLines = 200
const gridLines = (label: 'gridX' | 'gridY'): z.ZodType<number[]> =>
  list(label, coordinate(label === 'gridX' ? 'x' : 'y'), 1, mostGridLines).superRefine((lines, context) => {
    const index = lines.findIndex((line, at) => at > 0 && line <= lines[at - 1])
    if (index > 0) reject(context, message('invalid.gridOrder'), [index])
  })

const gridValue = measure('subgradeModulus', 'subgradeModulus', { ...subgradeRange, zero: true })

/** `values[j][i]` stands at `x[i]`, `y[j]`. */
const modulusGridSchema = z
  .strictObject({
    x: gridLines('gridX'),
    y: gridLines('gridY'),
    values: list('gridValues', list('gridRow', gridValue, 1, mostGridLines), 1, mostGridLines),
  })
  .superRefine(({ x, y, values }, context) => {
    if (values.length !== y.length || values.some((row) => row.length !== x.length)) {
      reject(context, message('invalid.gridShape', { rows: y.length, columns: x.length }), ['values'])
    } else if (values.flat().every((value) => value === 0)) reject(context, message('invalid.gridEmpty'), ['values'])
  })

/** The site survey, from which the subgrade modulus can be had instead of being given. */
export const surveyFields = {
  boreholes: list('boreholes', boreholeSchema, 0, 200).optional(),
  surveyDepth: measure('surveyDepth', 'length', { min: 0.1, max: 100, typical: 7 }).optional(),
  grid: named('modulusGrid', modulusGridSchema).optional(),
}

export type Survey = z.output<z.ZodObject<typeof surveyFields>>
export type Borehole = z.output<typeof boreholeSchema>

export function checkBoreholes({ boreholes = [], surveyDepth }: Survey, context: z.RefinementCtx): void {
  if (boreholes.length && surveyDepth === undefined) reject(context, message('invalid.missing'), ['surveyDepth'])
  boreholes.forEach(({ x, y, layers }, index) => {
    const reached = layers.reduce((sum, { thickness }) => sum + thickness, 0)
    if (surveyDepth !== undefined && reached < surveyDepth * (1 - 1e-9)) {
      const params = { reached: quantity(reached, 'length'), depth: quantity(surveyDepth, 'length') }
      reject(context, message('invalid.boreholeShallow', params), ['boreholes', index, 'layers'])
    }
    if (boreholes.slice(0, index).some((other) => other.x === x && other.y === y)) {
      reject(context, message('invalid.boreholeTwice'), ['boreholes', index, 'x'])
    }
  })
}

/** A borehole's layers down to `depth`, the last one cut short, each with the depth of its middle. */
export function layersDownTo({ layers }: Borehole, depth: number): (Borehole['layers'][number] & { middle: number })[] {
  let top = 0
  return layers.flatMap((layer) => {
    const thickness = Math.min(layer.thickness, depth - top)
    const middle = top + thickness / 2
    top += layer.thickness
    return thickness > 1e-9 ? [{ ...layer, thickness, middle }] : []
  })
}

/** The modulus of soil that cannot spread sideways. */
export function confinedModulus(modulus: number, poisson: number): number {
  return (modulus * (1 - poisson)) / ((1 + poisson) * (1 - 2 * poisson))
}

/** 1/k = Σ h / E_oed, or the mean of the layers' own moduli with a weight that falls linearly to zero at `depth`. */
export function boreholeModulus(borehole: Borehole, depth: number): number {
  let [compliance, mean] = [0, 0]
  for (const { thickness, middle, modulus, poisson = 0, subgradeModulus = 0 } of layersDownTo(borehole, depth)) {
    if (modulus) compliance += thickness / confinedModulus(modulus, poisson)
    mean += (2 * subgradeModulus * thickness * (depth - middle)) / depth ** 2
  }
  return compliance ? 1 / compliance : mean
}

/** The moduli that the survey found, one for each borehole or grid point. */
export function surveyedModuli({ boreholes = [], surveyDepth = 0, grid }: Survey): number[] {
  return grid ? grid.values.flat() : boreholes.map((borehole) => boreholeModulus(borehole, surveyDepth))
}
