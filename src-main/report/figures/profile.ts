import { interpolate, patchesExtent, type Line } from '@shared/drawing/sampling'
import { defaultSectionLine, sectionDiagram } from '@shared/drawing/section-line'
import { contains, pointRectangle } from '@shared/geometry/shapes'
import type { Diagram, FieldMap } from '@shared/presentation/presentation'
import type { FieldPatch } from '@shared/results/common'
import { toMillimetre } from '../millimetres'

/** A map along the line through its highest peak. Along a joint it follows the side that the peak is on. */
export function profileOf(map: FieldMap): Diagram {
  const [peak] = map.peaks.toSorted((first, second) => second.value - first.value)
  const misfit = (patch: FieldPatch): number => Math.abs(interpolate(patch, map.field, peak) - peak.value)
  const [holder] = map.patches
    .filter((patch) => peak && contains(patchesExtent([patch]), pointRectangle(peak)))
    .sort((first, second) => misfit(first) - misfit(second))
  if (!holder) return sectionDiagram([map], defaultSectionLine(map))

  const [from, to] = defaultSectionLine({ ...map, peaks: [peak] })
  const across = from.y === to.y ? 'y' : 'x'
  const [least, most] = patchesExtent([holder])[across]
  const offset = Math.min(Math.max(toMillimetre(peak[across]), least), most)
  const line: Line = [
    { ...from, [across]: offset },
    { ...to, [across]: offset },
  ]
  const isOtherSide = (patch: FieldPatch): boolean =>
    patch[across][0] >= most || patch[across][patch[across].length - 1] <= least
  return sectionDiagram([{ ...map, patches: map.patches.filter((patch) => !isOtherSide(patch)) }], line)
}
