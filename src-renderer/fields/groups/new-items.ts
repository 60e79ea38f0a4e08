import type { Point, Rectangle } from '@shared/geometry/shapes'
import type { Form } from '../form'
import { siValue } from '../quantity-text'

const rounded = (value: number): number => Number(value.toPrecision(3))

function sizeOf(form: Form): Point {
  const total = (path: string): number =>
    form.items(path).reduce<number>((sum, size) => sum + (siValue(size, 'length') ?? 0), 0)
  return { x: total('layout.columns'), y: total('layout.rows') }
}

/** The middle of the slabs, where new things are put. The origin if the case has no layout. */
export function middleOf(form: Form): Point {
  const { x, y } = sizeOf(form)
  return { x: rounded(x / 2), y: rounded(y / 2) }
}

export function middleRegion(form: Form): Rectangle {
  const { x, y } = sizeOf(form)
  const third = (size: number): [number, number] => [rounded(size / 3), rounded((2 * size) / 3)]
  return { x: third(x), y: third(y) }
}

/** A zone or lens half as stiff as the ground around it. Where that is not one number, the user must give it. */
export function weakRegion(form: Form, region: Rectangle = middleRegion(form)): unknown {
  const around = form.number('ground.modulus')
  return around ? { ...region, modulus: around / 2 } : region
}
