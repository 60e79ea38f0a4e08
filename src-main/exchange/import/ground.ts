import { z } from 'zod'
import type { TableItem } from '@shared/api/exchange'
import { badInput, valueOf } from '@shared/failure'
import { message } from '@shared/i18n/message'
import { layeredGroundSchema } from '@shared/parts/layered-ground'
import { subgradeRange, surveyFields } from '@shared/parts/survey'
import { coordinate, list, measure } from '@shared/schema/fields'
import { validate } from '@shared/schema/validate'
import { quantity, type Quantity } from '@shared/units/dimensions'
import { mostRows } from './sheet'
import { written, type ColumnKind, type Entry, type Measure, type Target } from './target'
import { placeColumns } from './wheels'

const layerColumns: ColumnKind[] = [
  {
    key: 'name',
    label: 'field.name',
    names:
      'layer|soil|material|description|layer name|soil type|слой|грунт|материал|наименование|описание|название слоя|наименование слоя|наименование грунта',
  },
  {
    key: 'thickness',
    label: 'field.soilLayerThickness',
    names: 'h|t|layer thickness|мощность|мощность слоя|толщина слоя',
    dimension: 'length',
  },
  {
    key: 'bottomDepth',
    label: 'table.bottomDepth',
    names: 'depth to|depth to bottom|подошва|подошва слоя|глубина подошвы слоя',
    dimension: 'length',
  },
]

const modulus: ColumnKind = {
  key: 'modulus',
  label: 'field.soilLayerModulus',
  names:
    "E|E0|Es|elastic modulus|modulus of elasticity|Young's modulus|deformation modulus|resilient modulus|Е|Е0|модуль|модуль деформации",
  dimension: 'modulus',
}

const poisson: ColumnKind = {
  key: 'poisson',
  label: 'field.soilLayerPoisson',
  names: 'nu|ν|μ|µ|v|Poisson ratio|коэф Пуассона|коэфф Пуассона|к-т Пуассона|коэффициент поперечной деформации',
  dimension: 'ratio',
}

const subgradeModulus: ColumnKind = {
  key: 'subgradeModulus',
  label: 'field.subgradeModulus',
  names: 'k|ks|k value|C1|modulus|modulus of subgrade reaction|к|С1|коэф постели|коэфф постели',
  dimension: 'subgradeModulus',
}

/** Borehole logs often give the depth of each layer's bottom instead. */
function thicknessOf(index: number, entries: Entry[]): string | number | undefined {
  const { thickness, bottomDepth } = entries[index].measures
  if (thickness || !bottomDepth) return written(thickness)
  const top = index ? entries[index - 1].measures.bottomDepth?.si : 0
  return top === undefined ? undefined : `${Number((bottomDepth.si - top).toPrecision(12))} m`
}

function layer({ name, measures }: Entry, index: number, entries: Entry[]): TableItem {
  return {
    name,
    thickness: thicknessOf(index, entries),
    modulus: written(measures.modulus),
    poisson: measures.poisson?.si,
  }
}

const usualOrder = ['thickness', 'modulus', 'poisson']

export const soilLayers: Target = {
  columns: [...layerColumns, { ...modulus, required: true }, { ...poisson, required: true }],
  usualOrder,
  schema: layeredGroundSchema.shape.layers,
  item(entry, index, entries, findings) {
    const item = layer(entry, index, entries)
    const [last, given] = [index === entries.length - 1, item.thickness !== undefined]
    if (!last && !given) findings.faults.push({ row: index, cause: message('invalid.soilThicknessNeeded') })
    if (!last || !given) return item
    findings.note(message('table.halfSpace'))
    return { ...item, thickness: undefined }
  },
}

export const boreholeLayers: Target = {
  columns: [
    ...layerColumns,
    { ...modulus, label: 'field.deformationModulus', names: `${modulus.names}|модуль упругости` },
    poisson,
    subgradeModulus,
  ],
  usualOrder,
  schema: surveyFields.boreholes.unwrap().element.shape.layers,
  item: (entry, index, entries) => ({
    ...layer(entry, index, entries),
    subgradeModulus: written(entry.measures.subgradeModulus),
  }),
}

function gridOf(entries: Entry[]): TableItem {
  const linesAlong = (axis: 'x' | 'y'): Measure[] =>
    [...new Map(entries.flatMap(({ measures: { [axis]: at } }) => (at ? [[at.si, at]] : []))).values()].sort(
      (a, b) => a.si - b.si,
    )
  const place = (x: number, y: number): Record<string, Quantity> => ({
    x: quantity(x, 'length'),
    y: quantity(y, 'length'),
  })
  const [xs, ys] = [linesAlong('x'), linesAlong('y')]
  const points = Map.groupBy(entries, ({ measures: { x, y } }) => `${x?.si} ${y?.si}`)
  const values = ys.map((y) =>
    xs.map((x) => {
      const found = points.get(`${x.si} ${y.si}`) ?? []
      if (found.length === 1) return written(found[0].measures.subgradeModulus)
      throw badInput(message(found.length ? 'table.pointTwice' : 'table.pointMissing', place(x.si, y.si)))
    }),
  )
  const grid = { x: xs.map((x) => written(x)), y: ys.map((y) => written(y)), values }
  valueOf(validate(surveyFields.grid.unwrap(), grid))
  return grid
}

const gridPoint = z.strictObject({
  x: coordinate('x'),
  y: coordinate('y'),
  subgradeModulus: measure('subgradeModulus', 'subgradeModulus', { ...subgradeRange, zero: true }),
})

export const subgradeGrid: Target = {
  columns: [...placeColumns, { ...subgradeModulus, required: true }],
  usualOrder: ['x', 'y', 'subgradeModulus'],
  schema: list('gridValues', gridPoint, 1, mostRows),
  item: ({ measures: { x, y, subgradeModulus } }) => ({
    x: written(x),
    y: written(y),
    subgradeModulus: written(subgradeModulus),
  }),
  matrix: true,
  join: gridOf,
}
