import type { ColourScale } from '@shared/drawing/colour-scale'
import { patchesExtent, sampleAt } from '@shared/drawing/sampling'
import type { Point } from '@shared/geometry/shapes'
import type { Locale } from '@shared/i18n/translate'
import type { FieldMap } from '@shared/presentation/presentation'
import { quantity } from '@shared/units/dimensions'
import { formatQuantity, formatValue } from '@shared/units/format'
import { boxAround, LabelSpace } from './label-space'
import { rectangleCorners, type PlanFrame } from './plan-frame'
import { label, labelWidth, pen, polygon } from './svg'

const levelSize = 6.5
/** The length of contour, in points, that earns a label. */
const labelSpacing = 260

/** Writes the values of a map's peaks and contours where there is room, the peaks first. */
export class ContourLabels {
  private readonly space: LabelSpace
  /** Where the slabs' edges are on the page. */
  private readonly edges: Record<'x' | 'y', Set<number>>

  constructor(
    private readonly map: FieldMap,
    private readonly frame: PlanFrame,
    private readonly locale: Locale,
  ) {
    const edgesAlong = (axis: 'x' | 'y'): Set<number> =>
      new Set(map.patches.flatMap((patch) => patchesExtent([patch])[axis].map(frame[axis])))
    this.edges = { x: edgesAlong('x'), y: edgesAlong('y') }
    const { x, y } = frame.box
    this.space = new LabelSpace({ x, y: [y[0] - 14, y[1]] })
  }

  peaks(): string[] {
    const { map, frame, space } = this
    for (const peak of map.peaks) space.reserve(boxAround(frame.point(peak), 6, 6))
    return map.peaks.map((peak) => {
      const { x, y } = frame.point(peak)
      const diamond = [
        { x, y: y - 4 },
        { x: x + 4, y },
        { x, y: y + 4 },
        { x: x - 4, y },
      ]
      const marker = polygon(diamond, { ...pen(0.7, undefined, '#fff'), fill: '#000' })
      const text = formatQuantity(quantity(peak.value, map.dimension), this.locale)
      const size = [labelWidth(text) + 6, 11] as const
      const place = space.beside({ x, y }, 4, ...size)
      if (!place) return marker
      return (
        marker +
        polygon(rectangleCorners(boxAround(place, ...size)), { ...pen(0.4), fill: '#fff' }) +
        label(place, text)
      )
    })
  }

  /** `bands` holds the rings of each level, on the page. */
  levels(bands: Point[][][], { levels }: ColourScale): string[] {
    return bands.flatMap((rings, band) =>
      band ? rings.flatMap((ring) => this.along(ring, levels[band], levels[1] - levels[0])) : [],
    )
  }

  /** False where a ring only follows a slab's edge, and where contours crowd so that a label would cover several. */
  private standsAlone(point: Point, angle: number, level: number, step: number): boolean {
    if (this.edges.x.has(point.x) || this.edges.y.has(point.y)) return false
    const [before, after] = [-3, 3].map((reach) => {
      const aside = { x: point.x - reach * Math.sin(angle), y: point.y + reach * Math.cos(angle) }
      return (sampleAt(this.map.patches, this.map.field, this.frame.metres(aside)) ?? NaN) - level
    })
    return before * after < 0 && Math.max(Math.abs(before), Math.abs(after)) < step
  }

  private along(ring: Point[], level: number, step: number): string[] {
    const text = formatValue(quantity(level, this.map.dimension), this.locale)
    const width = labelWidth(text, levelSize) + 2
    const segments = ring.slice(1).map((end, index) => ({ end, x: end.x - ring[index].x, y: end.y - ring[index].y }))
    if (segments.reduce((length, { x, y }) => length + Math.hypot(x, y), 0) < 3 * width) return []
    let sinceLabel = labelSpacing
    return segments.flatMap(({ end, x, y }) => {
      sinceLabel += Math.hypot(x, y)
      const angle = Math.atan(y / x)
      if (sinceLabel < labelSpacing || Number.isNaN(angle) || !this.standsAlone(end, angle, level, step)) return []
      const [cos, sin] = [Math.cos(angle), Math.abs(Math.sin(angle))]
      if (!this.space.claim(boxAround(end, width * cos + levelSize * sin + 3, width * sin + levelSize * cos + 3)))
        return []
      sinceLabel = 0
      return [label(end, text, { size: levelSize, angle: (180 * angle) / Math.PI, halo: true })]
    })
  }
}
