import { contains, pointRectangle, type Point } from '@shared/geometry/shapes'
import type { MessageKey } from '@shared/i18n/message'
import { translate, type Locale } from '@shared/i18n/translate'
import type { Scene } from '@shared/presentation/scene'
import { boxAround } from './label-space'
import { stroke, type LegendItem } from './legend'
import { rectangleCorners } from './plan-frame'
import { circle, lines, pen, polygon, type Attributes } from './svg'

export const styles = {
  wheel: { ...pen(0.7), fill: '#8c8c8c' },
  area: { ...pen(0.5), fill: '#000', 'fill-opacity': 0.25 },
  lens: { ...pen(0.6, '1 2'), fill: '#000', 'fill-opacity': 0.06 },
  zone: { ...pen(0.6, '4 2'), fill: '#000', 'fill-opacity': 0.1 },
  route: pen(0.7, '8 2 1.5 2'),
} satisfies Record<string, Attributes>

export const symbols = {
  pin: (at: Point, radius = 1.8) => circle(at, radius, { ...pen(0.4), fill: '#fff' }),
  support: ({ x, y }: Point) =>
    polygon(
      [
        { x, y: y - 4 },
        { x: x + 3.5, y: y + 2 },
        { x: x - 3.5, y: y + 2 },
      ],
      { ...pen(0.7), fill: '#fff' },
    ),
  borehole: (at: Point) => circle(at, 3.5, { ...pen(0.7), fill: '#fff' }) + circle(at, 1.2, { fill: '#000' }),
  probe: ({ x, y }: Point) =>
    lines(
      [-4, 4].map((lean) => [
        { x: x - 4, y: y - lean },
        { x: x + 4, y: y + lean },
      ]),
      pen(0.6),
    ),
}

/** Those that are on the plan, each with its index among all. */
export function boreholesOf({ ground, extent }: Scene): [number, Point][] {
  const boreholes = (ground?.model === 'winkler' && ground.boreholes) || []
  return [...boreholes.entries()].filter(([, borehole]) => contains(extent, pointRectangle(borehole)))
}

export function legendItems(scene: Scene, locale: Locale): LegendItem[] {
  const { slabs, loads, regions, joints, supports, probes, route } = scene
  const swatch = (style: Attributes) => (at: Point) => polygon(rectangleCorners(boxAround(at, 14, 8)), style)
  const items: [boolean, MessageKey, LegendItem['symbol']][] = [
    [!slabs.length, 'report.plan.endless', swatch(pen(0.5, '6 3'))],
    [loads.some(({ type }) => type !== 'area'), 'report.plan.wheel', (at) => circle(at, 3, styles.wheel)],
    [loads.some(({ type }) => type === 'area'), 'report.plan.area', swatch(styles.area)],
    [joints.length > 0, 'report.plan.joint', (at) => lines([stroke(at)], pen(0.6))],
    [joints.some(({ pins }) => pins.length), 'report.plan.pin', symbols.pin],
    [regions.some(({ type }) => type === 'lens'), 'report.plan.lens', swatch(styles.lens)],
    [regions.some(({ type }) => type === 'zone'), 'report.plan.zone', swatch(styles.zone)],
    [boreholesOf(scene).length > 0, 'report.plan.borehole', symbols.borehole],
    [supports.length > 0, 'report.plan.support', symbols.support],
    [probes.length > 0, 'report.plan.probe', symbols.probe],
    [route !== undefined, 'report.plan.route', (at) => lines([stroke(at)], styles.route)],
  ]
  return items.filter(([shown]) => shown).map(([, key, symbol]) => ({ text: translate(key, locale), symbol }))
}
