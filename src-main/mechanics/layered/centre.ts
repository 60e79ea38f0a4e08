import type { Interval, Point, Rectangle } from '@shared/geometry/shapes'

export const middleOf = ([from, to]: Interval): number => (from + to) / 2

export const centreOf = ({ x, y }: Rectangle): Point => ({ x: middleOf(x), y: middleOf(y) })
