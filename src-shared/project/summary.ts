import type { Message } from '../i18n/message'
import { definitionOf, type Case, type Result } from '../kinds'
import type { Figure } from '../presentation/presentation'
import type { Verdict } from '../results/common'

/** The part of a result that a project keeps: enough to list and compare calculations without solving them. */
export interface Summary {
  headlines: Figure[]
  selfChecks: Figure[]
  warnings: Message[]
  verdict?: Verdict
}

export function summarise(input: Case, result: Result): Summary {
  const { headlines, selfChecks } = definitionOf(input.kind).present(input, result)
  return { headlines, selfChecks, warnings: result.warnings, ...(result.verdict && { verdict: result.verdict }) }
}
