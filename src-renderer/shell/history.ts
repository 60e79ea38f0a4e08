import { shallowReactive } from 'vue'

const mostSteps = 500

interface Step<State> {
  before: State
  after: State
}

/** Undo and redo over states that are never changed in place. */
export class History<State> {
  private readonly done = shallowReactive<Step<State>[]>([])
  private readonly undone = shallowReactive<Step<State>[]>([])
  private gesture?: string

  get canUndo(): boolean {
    return this.done.length > 0
  }

  get canRedo(): boolean {
    return this.undone.length > 0
  }

  /** Consecutive edits with the same `gesture`, such as the moves of one drag, make one step. */
  record(before: State, after: State, gesture?: string): void {
    const continued = gesture !== undefined && gesture === this.gesture ? this.done.pop() : undefined
    this.done.push({ before: continued?.before ?? before, after })
    if (this.done.length > mostSteps) this.done.shift()
    this.undone.length = 0
    this.gesture = gesture
  }

  undo(): State | undefined {
    return this.move(this.done, this.undone)?.before
  }

  redo(): State | undefined {
    return this.move(this.undone, this.done)?.after
  }

  private move(from: Step<State>[], to: Step<State>[]): Step<State> | undefined {
    const step = from.pop()
    if (step) to.push(step)
    this.gesture = undefined
    return step
  }
}
