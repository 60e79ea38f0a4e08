import type { Calculation, Content } from './content'

/** What one save writes. */
export interface Changes extends Partial<Pick<Content, 'titleBlock' | 'library'>> {
  /** New and edited calculations. */
  calculations: Calculation[]
  /** The ids of all calculations, if their list has changed. Those not named here are deleted. */
  order?: string[]
}

/** Parts are compared by identity, so the cost does not grow with the size of the drafts. */
export function changesBetween(before: Content, after: Content): Changes {
  const drafts = new Map(before.calculations.map(({ id, draft }) => [id, draft]))
  const order = after.calculations.map(({ id }) => id)
  const sameOrder = order.length === drafts.size && order.every((id, index) => id === before.calculations[index].id)
  return {
    ...(after.titleBlock !== before.titleBlock && { titleBlock: after.titleBlock }),
    ...(after.library !== before.library && { library: after.library }),
    ...(!sameOrder && { order }),
    calculations: after.calculations.filter(({ id, draft }) => drafts.get(id) !== draft),
  }
}
