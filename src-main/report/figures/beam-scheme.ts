import type { Interval } from '@shared/geometry/shapes'
import { translate, type Locale } from '@shared/i18n/translate'
import type { CaseOf } from '@shared/kinds'
import { quantity } from '@shared/units/dimensions'
import { formatValue } from '@shared/units/format'
import type { Drawing } from '../document'
import { dimensionChain } from './dimensions'
import { arrow, drawing, element, label, pen } from './svg'
import { hatching, springs } from './symbols'

const span: Interval = [70, 412]
const [top, depth, springHeight] = [58, 12, 26]

/** The beam of an impact case from the side. It stands for both the plan and the cross-section of other kinds. */
export function beamScheme({ length, pulse, ground }: CaseOf<'impact'>, locale: Locale): Drawing {
  const position = (metres: number): number => span[0] + ((span[1] - span[0]) * metres) / length
  const format = (size: number): string => formatValue(quantity(size, 'length'), locale)
  const chain = (stations: number[], edge: number, line: number): string =>
    dimensionChain({ direction: 'x', stations: [...new Set(stations)], position, edge, line, format })
  const x = position(pulse.position)
  const base = top + depth + springHeight
  const modulus = quantity(ground.modulus, 'lineStiffness')
  return drawing(base + 42, [
    element('rect', { x: span[0], y: top, width: span[1] - span[0], height: depth, ...pen(0.9), fill: '#e4e4e4' }),
    hatching(span, top, depth, 5, 1),
    springs(span, top + depth, springHeight),
    hatching(span, base, 5, 4, 1),
    chain([0, pulse.position, length], top, 16),
    chain([0, length], base + 5, base + 34),
    arrow({ x, y: 24 }, { x, y: top }, 1.4),
    label({ x: x + 6, y: 38 }, 'P(t)', { anchor: 'start', halo: true }),
    label(
      { x: (span[0] + span[1]) / 2, y: base + 14 },
      translate({ code: 'report.beam.ground', params: { modulus } }, locale),
    ),
  ])
}
