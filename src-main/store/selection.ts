import { badInput } from '@shared/failure'
import { message } from '@shared/i18n/message'
import { titleOf, type Calculation, type Content } from '@shared/project/content'

const plain = (title: string): string => title.normalize().trim().toLowerCase()

/** All calculations, or the one that `selector` names by its number, counted from 1, or else by its title. */
export function selectCalculations({ calculations }: Content, selector?: string): Calculation[] {
  if (!calculations.length) throw badInput(message('project.noCalculations'))
  if (selector === undefined) return calculations
  const numbered = /^\d+$/.test(selector) ? calculations[Number(selector) - 1] : undefined
  const found = numbered ? [numbered] : calculations.filter(({ draft }) => plain(titleOf(draft)) === plain(selector))
  if (found.length === 1) return found
  if (!found.length) throw badInput(message('project.noSuchCalculation', { selector, count: calculations.length }))
  const numbers = found.map((calculation) => calculations.indexOf(calculation) + 1)
  throw badInput(message('project.sharedTitle', { selector, numbers }))
}
