import { z } from 'zod'
import type { Footprint } from '../geometry/shapes'
import { message } from '../i18n/message'
import { coordinate, interval, list, measure, named, reject, text } from '../schema/fields'
import {
  checkFootprint,
  footprintFields,
  footprintsGiven,
  headingSchema,
  outlineOf,
  placeVehicle,
  vehicleSchema,
  wheelForce,
} from './vehicle'

export const mostLoads = 5000

const place = { x: coordinate('x'), y: coordinate('y') }
const name = text('name').optional()

/** A wheel whose footprint may be left out, which makes it a point load. */
export const wheelOrPointSchema = z
  .strictObject({ type: z.literal('wheel'), name, ...place, force: wheelForce, ...footprintFields })
  .superRefine((wheel, context) => checkFootprint(wheel, wheel.force, context))

const wheelSchema = wheelOrPointSchema.superRefine((wheel, context) => {
  if (!footprintsGiven(wheel)) reject(context, message('invalid.oneFootprint'))
})

export const areaLoadSchema = z.strictObject({
  type: z.literal('area'),
  name,
  x: interval('rangeX'),
  y: interval('rangeY'),
  pressure: measure('areaPressure', 'pressure', { min: 50, max: 2e8, typical: 2e4, zero: true }),
})

export const vehicleLoadSchema = z.strictObject({
  type: z.literal('vehicle'),
  ...place,
  heading: headingSchema.default(0),
  vehicle: vehicleSchema,
})

export const loadSchema = named(
  'loadType',
  z.discriminatedUnion('type', [wheelSchema, areaLoadSchema, vehicleLoadSchema]),
)
export const loadsSchema = list('loads', loadSchema, 0, mostLoads)
export const pointSchema = z.strictObject(place)
export const probesSchema = list('probes', pointSchema, 0, 5000).default([])

export type Load = z.output<typeof loadSchema>

export function footprintsOf(load: Load): Footprint[] {
  if (load.type === 'vehicle') return placeVehicle(load.vehicle, load, load.heading)
  if (load.type === 'wheel') return [{ x: load.x, y: load.y, force: load.force, ...outlineOf(load, load.force) }]
  const size: [number, number] = [load.x[1] - load.x[0], load.y[1] - load.y[0]]
  const centre = { x: load.x[0] + size[0] / 2, y: load.y[0] + size[1] / 2 }
  return [{ ...centre, force: load.pressure * size[0] * size[1], shape: 'rectangle', size, heading: 0 }]
}
