import { shallowReactive } from 'vue'
import type { Draft } from '@shared/kinds/definition'
import type { Summary } from '@shared/project/summary'

const mostSummaries = 5000
const keys = new WeakMap<Draft, string>()

/** Equal for drafts that differ in nothing but their titles. */
export function inputsKey(draft: Draft): string {
  const key = keys.get(draft) ?? JSON.stringify({ ...draft, title: undefined })
  keys.set(draft, key)
  return key
}

// Found by the inputs, not by the calculation: an edit cannot leave a result behind, and an undo finds it again.
const summaries = shallowReactive(new Map<string, Summary>())

export function summaryOf(draft: Draft): Summary | undefined {
  return summaries.get(inputsKey(draft))
}

export function rememberSummary(draft: Draft, summary: Summary): void {
  summaries.set(inputsKey(draft), summary)
  const [oldest] = summaries.keys()
  if (summaries.size > mostSummaries) summaries.delete(oldest)
}
