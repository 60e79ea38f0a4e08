import type { Point } from '../../../geometry/shapes'
import { message, type Message } from '../../../i18n/message'
import type { Diagram, Presentation, Series, Table } from '../../../presentation/presentation'
import { column, placeColumns } from '../../../presentation/tables'
import type { SlabsResult } from '../result'
import type { SlabsCase } from '../schema'
import { alongRoad, byX, largestInSize, settlementAxis, shearAxis } from './charts'

/** A longer list stays in the result, but makes no table. */
const mostRows = 250

/** Whether the case is one that the views along a road are for. */
export function hasRoadViews({ ground, method, roll, layout }: SlabsCase, { pins }: SlabsResult): boolean {
  return (
    ground.model === 'layered' || method === 'zhemochkin' || !!roll || (layout.rows.length === 1 && pins.length > 0)
  )
}

/** This method's values, and the other's beside them. Across the road, the one of largest size is drawn. */
function seriesOf(
  { method }: SlabsCase,
  { comparison }: SlabsResult,
  places: (Point | undefined)[],
  own: number[],
  part: 'settlements' | 'shears',
): Series[] {
  const other = method === 'zhemochkin' ? 'plate' : 'zhemochkin'
  const series = (label: Message, values: number[], style: Series['style']): Series => {
    const items = places.flatMap((place, index) => (place ? [{ x: place.x, value: values[index] }] : []))
    return { label, points: byX(items, (there) => largestInSize(there.map(({ value }) => value))), style }
  }
  return [
    series(message(`option.method.${method}`), own, part === 'shears' ? 'bars' : 'line'),
    ...(comparison ? [series(message(`option.method.${other}`), comparison[other][part], 'points')] : []),
  ]
}

function diagrams(input: SlabsCase, result: SlabsResult): Diagram[] {
  const { slabs = [], pins } = result
  const hinges = pins.map((pin) => (pin.direction === 'betweenColumns' ? pin : undefined))
  const shears = seriesOf(
    input,
    result,
    hinges,
    pins.map(({ shear }) => shear),
    'shears',
  )
  const settlements = seriesOf(
    input,
    result,
    slabs,
    slabs.map(({ settlement }) => settlement),
    'settlements',
  )
  return [
    ...(hinges.some(Boolean)
      ? [alongRoad('hingeShears', 'layered.diagram.shears', input.layout, shearAxis, shears)]
      : []),
    ...(settlements[0].points.length > 1
      ? [alongRoad('settlements', 'layered.diagram.settlements', input.layout, settlementAxis, settlements)]
      : []),
  ]
}

function tables({ slabs = [], cells = [] }: SlabsResult): Table[] {
  const all: Table[] = [
    {
      id: 'slabs',
      title: message('layered.table.slabs'),
      columns: [
        column('layered.slab', 'count'),
        ...placeColumns,
        column('layered.settlement', 'deflection'),
        column('layered.slopeX', 'slope'),
        column('layered.slopeY', 'slope'),
      ],
      // A slope below a nanoradian is rounding.
      rows: slabs.map(({ x, y, settlement, slopeX, slopeY }, slab) => [
        slab + 1,
        x,
        y,
        settlement,
        ...[slopeX, slopeY].map((slope) => (Math.abs(slope) < 1e-9 ? 0 : slope)),
      ]),
    },
    {
      id: 'cells',
      title: message('layered.table.cells'),
      columns: [
        column('layered.slab', 'count'),
        ...placeColumns,
        column('layered.cellForce', 'force'),
        column('slabs.pressure', 'pressure'),
      ],
      rows: cells.map(({ x, y, force, pressure }, cell) => [
        1 + Math.floor((cell * slabs.length) / cells.length),
        x,
        y,
        force,
        pressure,
      ]),
    },
  ]
  return all.filter(({ rows }) => rows.length > 0 && rows.length <= mostRows)
}

export function presentRoad(input: SlabsCase, result: SlabsResult): Partial<Presentation> {
  return hasRoadViews(input, result) ? { diagrams: diagrams(input, result), tables: tables(result) } : {}
}
