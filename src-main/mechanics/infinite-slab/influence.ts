import type { Tensor } from '../section'

/** Deflection and curvatures under a unit force, in units where D, k and hence l are all 1. */
export interface Influence extends Tensor {
  deflection: number
}

/** The influence of one outline at an offset from its centre. */
export type InfluenceField = (x: number, y: number) => Influence

/** The components of `tensor` after it is turned by `angle`, from x towards y. */
export function turned<Value extends Tensor>(tensor: Value, angle: number): Value {
  if (angle === 0) return tensor
  const [cos, sin] = [Math.cos(2 * angle), Math.sin(2 * angle)]
  const [mean, half] = [(tensor.x + tensor.y) / 2, (tensor.x - tensor.y) / 2]
  const along = half * cos - tensor.xy * sin
  return { ...tensor, x: mean + along, y: mean - along, xy: half * sin + tensor.xy * cos }
}
