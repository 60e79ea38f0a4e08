import { colourScale, type ColourScale } from '@shared/drawing/colour-scale'
import type { Locale } from '@shared/i18n/translate'
import type { FieldMap } from '@shared/presentation/presentation'
import { quantity } from '@shared/units/dimensions'
import { displayUnit, formatValue } from '@shared/units/format'
import { element, label, pen } from './svg'

/** The share of the window's colour that is kept: black lines must show on the darkest band, also in grey. */
const tint = 0.55

/** The levels of the window, in paler colours. */
export function paperScale(map: FieldMap, { units }: Locale): ColourScale {
  const { levels, colours } = colourScale(map, units)
  const paler = (channel: string): string => String(Math.round(255 - tint * (255 - Number(channel))))
  return { levels, colours: colours.map((colour) => colour.replace(/\d+/g, paler)) }
}

export const colourBarHeight = 24

/** A level bar across the page, with the value at each boundary. */
export function colourBar(
  { levels, colours }: ColourScale,
  map: FieldMap,
  middle: number,
  top: number,
  locale: Locale,
): string {
  const cell = Math.min(40, 392 / colours.length)
  const left = middle - (cell * colours.length) / 2
  const texts = levels.map((level) => formatValue(quantity(level, map.dimension), locale))
  const every = texts.some((text) => text.length > 6) ? 2 : 1
  const cells = colours.map((fill, band) =>
    element('rect', { x: left + band * cell, y: top, width: cell, height: 8, ...pen(0.3), fill }),
  )
  const numbers = texts.map((text, index) =>
    index % every ? '' : label({ x: left + index * cell, y: top + 15 }, text, { size: 7.5 }),
  )
  const unit = label({ x: left + cell * colours.length + 4, y: top + 4 }, displayUnit(map.dimension, locale), {
    anchor: 'start',
    size: 7.5,
  })
  return [...cells, ...numbers, unit].join('')
}
