import { contourRings, type Ring } from '@shared/drawing/contours'
import { patchesExtent } from '@shared/drawing/sampling'
import { roundStep, ticksWithin } from '@shared/drawing/ticks'
import { boundsOf, contains, type Point } from '@shared/geometry/shapes'
import type { Locale } from '@shared/i18n/translate'
import type { FieldMap } from '@shared/presentation/presentation'
import type { Scene } from '@shared/presentation/scene'
import { quantity } from '@shared/units/dimensions'
import { displayFactor, displayUnit, formatNumber, formatQuantity, formatValue } from '@shared/units/format'
import { textWidth, type Drawing } from '../document'
import { colourBar, colourBarHeight, paperScale } from './colour-bar'
import { boxAround, LabelSpace } from './label-space'
import { PlanFrame } from './plan-frame'
import { drawing, element, label, labelWidth, lines, pathData, pen, polygon } from './svg'

const room = { top: 14, width: 400, height: 262 }
const levelSize = 6.5
/** The length of contour, in points, that earns a label. */
const labelSpacing = 260

function scales(frame: PlanFrame, locale: Locale): string[] {
  const { box, extent } = frame
  const factor = displayFactor('length', locale.units)
  const step = roundStep(30 / (frame.scale * factor), 1)
  const ticks = (axis: 'x' | 'y'): [number, string][] =>
    ticksWithin([extent[axis][0] / factor, extent[axis][1] / factor], step).map((tick) => [
      frame[axis](tick * factor),
      formatNumber(tick, locale.language),
    ])
  const [left, bottom] = [box.x[0], box.y[1]]
  const unit = displayUnit('length', locale)
  return [
    ...ticks('x').map(
      ([x, text]) =>
        lines(
          [
            [
              { x, y: bottom },
              { x, y: bottom + 3 },
            ],
          ],
          pen(0.4),
        ) + label({ x, y: bottom + 9 }, text),
    ),
    ...ticks('y').map(
      ([y, text]) =>
        lines(
          [
            [
              { x: left, y },
              { x: left - 3, y },
            ],
          ],
          pen(0.4),
        ) + label({ x: left - 5, y }, text, { anchor: 'end' }),
    ),
    label({ x: box.x[1] + 12, y: bottom + 9 }, `x, ${unit}`, { anchor: 'start' }),
    label({ x: left - 5, y: box.y[0] - 9 }, `y, ${unit}`, { anchor: 'end' }),
  ]
}

/** Labels a contour where there is room, along its direction. `onEdge` tells where a ring only follows a slab's edge. */
function levelLabels(ring: Point[], text: string, space: LabelSpace, onEdge: (point: Point) => boolean): string[] {
  const width = labelWidth(text, levelSize) + 2
  const lengths = ring.map((point, index) =>
    index ? Math.hypot(point.x - ring[index - 1].x, point.y - ring[index - 1].y) : 0,
  )
  if (lengths.reduce((sum, length) => sum + length, 0) < 3 * width) return []
  let sinceLabel = labelSpacing
  return ring.slice(1).flatMap((point, index) => {
    const before = ring[index]
    if (onEdge(point) || onEdge(before)) return []
    sinceLabel += lengths[index + 1]
    const angle = Math.atan((point.y - before.y) / (point.x - before.x || 1e-9))
    const [cos, sin] = [Math.cos(angle), Math.abs(Math.sin(angle))]
    const box = boxAround(point, width * cos + levelSize * sin + 3, width * sin + levelSize * cos + 3)
    if (sinceLabel < labelSpacing || !space.claim(box)) return []
    sinceLabel = 0
    return [label(point, text, { size: levelSize, angle: (180 * angle) / Math.PI, halo: true })]
  })
}

function peakMarks({ peaks, dimension }: FieldMap, frame: PlanFrame, space: LabelSpace, locale: Locale): string[] {
  return peaks.map((peak) => {
    const { x, y } = frame.point(peak)
    space.reserve(boxAround({ x, y }, 6, 6))
    const diamond = [
      { x, y: y - 3.5 },
      { x: x + 3.5, y },
      { x, y: y + 3.5 },
      { x: x - 3.5, y },
    ]
    const text = formatQuantity(quantity(peak.value, dimension), locale)
    return polygon(diamond, { ...pen(0.6, undefined, '#fff'), fill: '#000' }) + space.beside({ x, y }, 4, text, 8.5)
  })
}

/** Pale bands with numbered contours, dashed below zero, so that the plan also reads without colour. */
export function contourPlan(map: FieldMap, scene: Scene | undefined, locale: Locale): Drawing {
  const frame = new PlanFrame(patchesExtent(map.patches), room)
  const scale = paperScale(map, locale)
  const onPage = (ring: Ring): Point[] => ring.map(([x, y]) => frame.point({ x, y }))
  const bands = contourRings(map, scale.levels).map((rings) => rings.map(onPage))
  const fills = bands.map((rings, band) => {
    const d = rings.map((ring) => pathData(ring, true)).join('')
    const outline = band ? pen(0.35, scale.levels[band] < 0 ? '2.5 1.5' : undefined) : {}
    return d && element('path', { d, ...outline, fill: scale.colours[band], 'fill-rule': 'evenodd' })
  })

  // On a map over the load's positions, the load has no one place.
  const footprints = (map.pick ? [] : (scene?.loads ?? [])).flatMap((load) => load.footprints)
  const loads = footprints.filter((footprint) => contains(frame.extent, boundsOf(footprint)))
  const slabs = map.patches.map((patch) => patchesExtent([patch]))
  const [edgesX, edgesY] = (['x', 'y'] as const).map(
    (axis) => new Set(slabs.flatMap((slab) => slab[axis].map(frame[axis]))),
  )
  const onEdge = ({ x, y }: Point): boolean => edgesX.has(x) || edgesY.has(y)

  const space = new LabelSpace({ x: [frame.box.x[0], frame.box.x[1]], y: [frame.box.y[0] - 2, frame.box.y[1] + 2] })
  const peaks = peakMarks(map, frame, space, locale)
  const numbers = bands.flatMap((rings, band) => {
    const text = formatValue(quantity(scale.levels[band], map.dimension), locale)
    return band ? rings.flatMap((ring) => levelLabels(ring, text, space, onEdge)) : []
  })
  const barTop = frame.box.y[1] + 21
  return drawing(barTop + colourBarHeight, [
    ...fills,
    ...slabs.map((slab) => frame.rectangle(slab, pen(0.7))),
    ...loads.map((footprint) => frame.footprint(footprint, pen(0.7))),
    ...numbers,
    ...peaks,
    ...scales(frame, locale),
    colourBar(scale, map, textWidth / 2, barTop, locale),
  ])
}
