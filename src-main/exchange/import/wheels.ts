import type { z } from 'zod'
import type { TableItem } from '@shared/api/exchange'
import { mostLoads, wheelOrPointSchema } from '@shared/parts/loads'
import { vehicleSchema } from '@shared/parts/vehicle'
import { list } from '@shared/schema/fields'
import { written, type ColumnKind, type Entry, type Target } from './target'

const axis = (latin: string, cyrillic: string): ColumnKind['names'] =>
  [latin, cyrillic]
    .flatMap((it) => [
      it,
      `координата ${it}`,
      `${it} coordinate`,
      `coordinate ${it}`,
      `${it} position`,
      `position ${it}`,
    ])
    .join('|')

export const placeColumns: ColumnKind[] = [
  { key: 'x', label: 'field.x', names: axis('x', 'х'), dimension: 'length', required: true },
  { key: 'y', label: 'field.y', names: axis('y', 'у'), dimension: 'length', required: true },
]

const force: ColumnKind = {
  key: 'force',
  label: 'field.force',
  names:
    'load|wheel load|wheel force|weight|mass|P|F|Q|нагрузка|нагрузка на колесо|нагрузка от колеса|усилие|вес|масса|Р',
  dimension: 'force',
}

const name: ColumnKind = {
  key: 'name',
  label: 'field.name',
  names: 'wheel|label|wheel name|имя|наименование|колесо|обозначение',
}

const footprintColumns: ColumnKind[] = [
  {
    key: 'radius',
    label: 'field.radius',
    names: 'r|contact radius|радиус|радиус пятна контакта',
    dimension: 'thickness',
  },
  { key: 'diameter', label: 'table.diameter', names: 'd|contact diameter|диаметр', dimension: 'thickness' },
  {
    key: 'pressure',
    label: 'field.contactPressure',
    names: 'p|q|tyre pressure|tire pressure|давление|давление в шине|давление в шинах|контактное давление|р',
    dimension: 'stress',
  },
  {
    key: 'sizeX',
    label: 'table.sizeX',
    names: 'length|footprint length|along x|длина|длина отпечатка|по x|по х|размер по x|размер по х',
    dimension: 'thickness',
  },
  {
    key: 'sizeY',
    label: 'table.sizeY',
    names: 'width|footprint width|along y|ширина|ширина отпечатка|по y|по у|размер по y|размер по у',
    dimension: 'thickness',
  },
]

function wheel({ measures: { x, y, force, radius, diameter, pressure, sizeX, sizeY } }: Entry): TableItem {
  return {
    x: written(x),
    y: written(y),
    force: written(force),
    radius: written(radius) ?? written(diameter, 0.5),
    pressure: written(pressure),
    size: (sizeX ?? sizeY) && [written(sizeX), written(sizeY)],
  }
}

const usualOrder = ['x', 'y', 'force', 'radius']

export const wheels: Target = {
  columns: [name, ...placeColumns, { ...force, required: true }, ...footprintColumns],
  usualOrder,
  schema: list('loads', wheelOrPointSchema, 1, mostLoads),
  item: (entry) => ({ type: 'wheel', name: entry.name, ...wheel(entry) }),
}

/** A vehicle's wheels may take their force and footprint from the vehicle. */
export const vehicleWheels: Target = {
  columns: [...placeColumns, force, ...footprintColumns],
  usualOrder,
  schema: (vehicleSchema as z.ZodObject).shape.wheels,
  item: wheel,
}
