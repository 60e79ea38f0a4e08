import { interpolateRdBu, interpolateYlOrRd } from 'd3-scale-chromatic'
import type { Interval } from '../geometry/shapes'
import type { FieldMap } from '../presentation/presentation'
import type { UnitSystem } from '../units/dimensions'
import { displayFactor } from '../units/format'
import { multiples, roundStep } from './ticks'

/** Equal bands of value. Band `k` runs from `levels[k]` to `levels[k + 1]`, in SI, and has `colours[k]`. */
export interface ColourScale {
  levels: number[]
  colours: string[]
}

const mostBands = 14
/** A field that varies less than this share of its size is uniform but for rounding. */
const uniform = 1e-4

/** The least and greatest finite values; `[Infinity, -Infinity]` if there are none. */
export function extremes(lists: ArrayLike<number>[]): Interval {
  let [least, greatest] = [Infinity, -Infinity]
  for (const values of lists) {
    for (let index = 0; index < values.length; index++) {
      const value = values[index]
      if (!Number.isFinite(value)) continue
      if (value < least) least = value
      if (value > greatest) greatest = value
    }
  }
  return [least, greatest]
}

/** Covers the peaks too, which may lie between the samples. */
function rangeOf({ patches, field, peaks }: FieldMap): Interval {
  const range = extremes([...patches.map((patch) => patch.values[field]), peaks.map((peak) => peak.value)])
  return range[0] <= range[1] ? range : [0, 0]
}

function roundLevels([least, greatest]: Interval): number[] {
  const size = Math.max(-least, greatest)
  if (greatest - least <= uniform * size) return [least, least]
  const step = roundStep(greatest - least, mostBands)
  return multiples(step, Math.floor(least / step + 1e-4), Math.ceil(greatest / step - 1e-4))
}

/**
 * Levels that are round numbers in the reader's units, with colours that colour-blind readers can tell apart.
 * A signed field is white at zero, red above and blue below, with equal depth of colour for equal size.
 */
export function colourScale(map: FieldMap, units: UnitSystem, [least, greatest] = rangeOf(map)): ColourScale {
  const factor = displayFactor(map.dimension, units)
  const levels = roundLevels([least / factor, greatest / factor]).map((level) => level * factor)
  const [first, last] = [levels[0], levels[levels.length - 1]]
  const size = Math.max(-first, last) || 1
  const colours = levels.slice(1).map((upper, band) => {
    const middle = (levels[band] + upper) / 2
    if (map.signed) return interpolateRdBu(0.5 - (0.46 * middle) / size)
    return interpolateYlOrRd(last > first ? (0.92 * (middle - first)) / (last - first) : 0.1)
  })
  return { levels, colours }
}
