import type { RunOptions } from '@shared/api/analysis'
import type { Message } from '@shared/i18n/message'

/** Remembers the last value made for each slot, so that the next run can skip work that an edit did not touch. */
export class Memo {
  private readonly slots = new Map<string, { key: string; value: unknown }>()

  get<Value>(slot: string, key: string, make: () => Value): Value {
    if (this.slots.get(slot)?.key !== key) {
      // Dropped first, so that the old and the new value are never in memory together.
      this.slots.delete(slot)
      this.slots.set(slot, { key, value: make() })
    }
    return this.slots.get(slot)?.value as Value
  }
}

export interface AnalysisContext extends RunOptions {
  /** Call it often: it is cheap, and it throws when the user has cancelled. `fraction` runs from 0 to 1. */
  progress(fraction: number, stage?: Message): void
  memo: Memo
}

export function quietContext(options: RunOptions = {}): AnalysisContext {
  return { ...options, progress: () => undefined, memo: new Memo() }
}

/** The context for a part of the work that takes the progress from `from` to `to`. */
export function subtask(context: AnalysisContext, from: number, to: number, stage?: Message): AnalysisContext {
  return { ...context, progress: (fraction, inner) => context.progress(from + (to - from) * fraction, stage ?? inner) }
}
