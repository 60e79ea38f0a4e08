import { message, type MessageKey } from '../../../i18n/message'
import { edgesOf, type Layout } from '../../../parts/layout'
import type { Axis, Diagram, Series } from '../../../presentation/presentation'

/** More joints than this would hide the curves. */
const mostJointRules = 30

export const settlementAxis: Axis = { label: message('layered.settlement'), dimension: 'deflection', inverted: true }
export const shearAxis: Axis = { label: message('layered.shear'), dimension: 'force' }

/** A diagram over x, with the ends and joints marked. */
export function alongRoad(id: string, title: MessageKey, { columns }: Layout, y: Axis, series: Series[]): Diagram {
  const edges = edgesOf(columns)
  const marked = columns.length > mostJointRules ? [0, edges[columns.length]] : edges
  return {
    id,
    title: message(title),
    x: { label: message('layered.alongRoad'), dimension: 'length' },
    y,
    series,
    rules: marked.map((value) => ({ axis: 'x', value })),
  }
}

/** One point for each x that occurs, with the value that `pick` chooses among those there. */
export function byX<Item extends { x: number }>(items: Item[], pick: (there: Item[]) => number): [number, number][] {
  return [...Map.groupBy(items, ({ x }) => Math.round(x * 1e6)).values()].map((there) => [there[0].x, pick(there)])
}

export const largestInSize = (values: number[]): number =>
  values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0)
