import { roundStep, ticksWithin } from '@shared/drawing/ticks'
import type { Interval } from '@shared/geometry/shapes'
import { profileAxes } from '@shared/kinds/impact/diagrams'
import type { BeamProfile } from '@shared/kinds/impact/result'
import type { Axis } from '@shared/presentation/presentation'
import type { UnitSystem } from '@shared/units/dimensions'
import { displayFactor } from '@shared/units/format'

/** Takes a value in SI to pixels. Ticks are in the display unit. */
export interface Scale {
  pixel(value: number): number
  ticks: { value: number; pixel: number }[]
}

export interface Panel extends Scale {
  name: keyof typeof shares
  axis: Axis
  top: number
  bottom: number
}

/** Of the height. */
const shares = { deflection: 0.5, pressure: 0.22, moment: 0.28 }
const titleHeight = 26
/** Above the beam for the force's arrow, and below it for the soil. */
export const arrowRoom = 52
const soilRoom = 16

export function scaleOf([from, to]: Interval, [start, end]: Interval, factor: number): Scale {
  const pixel = (value: number): number => start + ((end - start) * (value - from)) / (to - from)
  const step = roundStep((to - from) / factor, Math.max(2, Math.abs(end - start) / 30))
  const ticks = ticksWithin([from / factor, to / factor], step).map((value) => ({
    value,
    pixel: pixel(value * factor),
  }))
  return { pixel, ticks }
}

/** Holds zero and every frame, so that the scale stands still. A landing's pressure is too brief to set it. */
export function rangeOf(frames: BeamProfile[], name: Panel['name']): Interval {
  const tops = frames.map((frame) => Math.max(...frame[name])).sort((first, second) => first - second)
  const most = tops[Math.floor((name === 'pressure' ? 0.97 : 1) * (tops.length - 1))]
  const least = Math.min(0, ...frames.map((frame) => Math.min(...frame[name])))
  return [least, Math.max(1.05 * most, 0) || Math.abs(least) || 1]
}

export function panelsOf(ranges: Record<Panel['name'], Interval>, height: number, units: UnitSystem): Panel[] {
  let bottom = 0
  return (Object.keys(shares) as Panel['name'][]).map((name) => {
    const axis: Axis = profileAxes[name]
    const top = bottom + titleHeight
    bottom += shares[name] * height
    const drawn: Interval = name === 'deflection' ? [top + arrowRoom, bottom - soilRoom] : [top, bottom]
    const pixels: Interval = axis.inverted ? drawn : [drawn[1], drawn[0]]
    return { name, axis, top, bottom, ...scaleOf(ranges[name], pixels, displayFactor(axis.dimension, units)) }
  })
}
