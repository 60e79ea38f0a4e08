import { z } from 'zod'
import type { FieldPath, Problem } from '../failure'
import { boundsOf, contains, geometricTolerance, overlaps, pointRectangle, type Rectangle } from '../geometry/shapes'
import { message, type MessageKey } from '../i18n/message'
import { choice, flag, list, measure } from '../schema/fields'
import { quantity } from '../units/dimensions'
import { jointOf, jointsSchema, pinOffsets } from './joints'
import { extentOf, layoutSchema, mostSlabs } from './layout'
import { footprintsOf, loadsSchema, mostLoads, pointSchema, probesSchema } from './loads'
import { sectionSchema } from './section'

const mostPins = 100_000

export const temperatureRange = { min: -100, max: 100 }

/** A field of jointed slabs with what stands on it: the inputs common to the static and the rolling analysis. */
export const pavementFields = {
  layout: layoutSchema,
  section: sectionSchema,
  joints: jointsSchema,
  supports: list('supports', pointSchema, 0, 2000).default([]),
  loads: loadsSchema.default([]),
  probes: probesSchema,
  selfWeight: flag('selfWeight').default(true),
  liftOff: flag('liftOff').default(true),
  temperatureDifference: measure('temperatureDifference', 'temperatureDifference', temperatureRange).default(0),
  accuracy: choice('accuracy', ['draft', 'normal', 'fine']).default('normal'),
}

export type Pavement = z.output<z.ZodObject<typeof pavementFields>>
export type Accuracy = Pavement['accuracy']

/** One problem for each layer that lacks `property`. */
export function missingLayerProperty(
  { section }: Pick<Pavement, 'section'>,
  property: 'density' | 'thermalExpansion',
  cause: MessageKey,
): Problem[] {
  return section.layers.flatMap((layer, index) =>
    layer[property] === undefined ? [{ path: ['section', 'layers', index, property], message: message(cause) }] : [],
  )
}

export function jointProblems({ layout, joints }: Pick<Pavement, 'layout' | 'joints'>): Problem[] {
  const problems: Problem[] = []
  let pins = 0
  for (const direction of ['betweenColumns', 'betweenRows'] as const) {
    const joint = jointOf(joints, direction)
    const [across, edges] =
      direction === 'betweenColumns' ? [layout.columns, layout.rows] : [layout.rows, layout.columns]
    if (across.length === 1) continue
    for (const edge of edges) pins += (across.length - 1) * pinOffsets(joint, edge).length
    const shortest = Math.min(...edges)
    const index =
      joint.type === 'pins' ? joint.offsets.findIndex((offset) => offset > shortest + geometricTolerance) : -1
    if (joint.type !== 'pins' || index < 0) continue
    const params = { offset: quantity(joint.offsets[index], 'length'), edge: quantity(shortest, 'length') }
    const path = ['joints', ...(joints.type === 'byDirection' ? [direction] : []), 'offsets', index]
    problems.push({ path, message: message('invalid.offsetBeyondEdge', params) })
  }
  if (pins > mostPins)
    problems.push({ path: ['joints'], message: message('invalid.tooManyPins', { count: pins, max: mostPins }) })
  return problems
}

/** What the schema cannot see field by field. `regions` are the ground's lenses and zones. */
export function pavementProblems(
  pavement: Pavement,
  regions: { lenses?: Rectangle[]; zones?: Rectangle[] } = {},
): Problem[] {
  const { layout, loads } = pavement
  const slabs = layout.columns.length * layout.rows.length
  if (slabs > mostSlabs)
    return [{ path: ['layout'], message: message('invalid.tooManySlabs', { count: slabs, max: mostSlabs }) }]
  const footprints = loads.map(footprintsOf)
  const count = footprints.flat().length
  if (count > mostLoads)
    return [{ path: ['loads'], message: message('invalid.tooManyWheels', { count, max: mostLoads }) }]

  const extent = extentOf(layout)
  const size = { width: quantity(extent.x[1], 'length'), depth: quantity(extent.y[1], 'length') }
  const off = <Item>(items: Item[], fits: (item: Item) => boolean, path: FieldPath, cause: MessageKey): Problem[] =>
    items.flatMap((item, index) => (fits(item) ? [] : [{ path: [...path, index], message: message(cause, size) }]))
  return [
    ...(pavement.selfWeight ? missingLayerProperty(pavement, 'density', 'invalid.densityNeeded') : []),
    ...(pavement.temperatureDifference
      ? missingLayerProperty(pavement, 'thermalExpansion', 'invalid.expansionNeeded')
      : []),
    ...jointProblems(pavement),
    ...off(
      footprints,
      (load) => load.every((part) => contains(extent, boundsOf(part))),
      ['loads'],
      'invalid.loadOffSlabs',
    ),
    ...(['supports', 'probes'] as const).flatMap((key) =>
      off(pavement[key], (point) => contains(extent, pointRectangle(point)), [key], 'invalid.pointOffSlabs'),
    ),
    ...(['lenses', 'zones'] as const).flatMap((key) =>
      off(regions[key] ?? [], (region) => overlaps(extent, region), ['ground', key], 'invalid.regionOffSlabs'),
    ),
  ]
}
