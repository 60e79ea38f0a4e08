import type { Outline } from '@shared/geometry/shapes'

/** The radius of the smallest circle around the outline. */
export function outerRadius(outline: Outline): number {
  return outline.shape === 'circle' ? outline.radius : Math.hypot(...outline.size) / 2
}

/** The outline alone, measured in units of `length` and in axes turned by `heading`. */
export function reduced(outline: Outline, length: number, heading: number): Outline {
  if (outline.shape === 'circle') return { shape: 'circle', radius: outline.radius / length }
  const [along, across] = outline.size
  return { shape: 'rectangle', size: [along / length, across / length], heading: outline.heading - heading }
}
