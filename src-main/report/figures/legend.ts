import type { Point } from '@shared/geometry/shapes'
import { textWidth } from '../document'
import { label, labelWidth } from './svg'

export interface LegendItem {
  text: string
  /** Draws the symbol about a point, at most 20 points wide. */
  symbol(at: Point): string
}

const rowHeight = 13
const symbolWidth = 24
const longestText = 100

const clipped = (text: string): string => (text.length > longestText ? `${text.slice(0, longestText - 1)}…` : text)
const widthOf = ({ text }: LegendItem): number => symbolWidth + labelWidth(clipped(text)) + 10

/** Centred rows of symbols with their meanings, from `top` down. */
export function legend(items: LegendItem[], top: number): { markup: string; bottom: number } {
  const rows: { items: LegendItem[]; width: number }[] = []
  for (const item of items) {
    if ((rows.at(-1)?.width ?? Infinity) + widthOf(item) > textWidth) rows.push({ items: [], width: 0 })
    rows[rows.length - 1].items.push(item)
    rows[rows.length - 1].width += widthOf(item)
  }
  const parts = rows.flatMap((row, index) => {
    const y = top + (index + 0.5) * rowHeight
    let right = Math.max(0, (textWidth - row.width) / 2)
    return row.items.map((item) => {
      const left = right
      right += widthOf(item)
      return (
        item.symbol({ x: left + 10, y }) + label({ x: left + symbolWidth, y }, clipped(item.text), { anchor: 'start' })
      )
    })
  })
  return { markup: parts.join(''), bottom: top + rows.length * rowHeight }
}

/** A short level stroke, as the symbol of a line. */
export function stroke({ x, y }: Point): Point[] {
  return [
    { x: x - 10, y },
    { x: x + 10, y },
  ]
}
