import { shallowReactive } from 'vue'
import type { Client } from '@shared/api/methods'
import type { Outcome } from '@shared/failure'
import { parseCase } from '@shared/kinds'
import type { Draft } from '@shared/kinds/definition'
import { summarise, type Summary } from '@shared/project/summary'

type Report = (index: number, outcome: Outcome<Summary>) => void

/** Solves many drafts side by side, one on each core. A new run replaces the one before it. */
export class Batch {
  readonly state = shallowReactive({ running: false, fraction: 0 })
  private stop?: () => void

  constructor(
    private readonly backend: Client,
    private readonly name: string,
  ) {}

  /** Nothing is reported after `cancel`. */
  async run(drafts: Draft[], report: Report): Promise<void> {
    this.cancel()
    const pending = drafts.entries()
    const busy = new Map<string, number>()
    let finished = 0
    const showProgress = (): void => {
      this.state.fraction =
        [...busy.values()].reduce((sum, fraction) => sum + fraction, finished) / (drafts.length || 1)
    }
    const stopListening = this.backend.on('analysis.progress', ({ channel, fraction }) => {
      if (busy.has(channel)) busy.set(channel, fraction)
      showProgress()
    })
    const stop = (): void => {
      stopListening()
      for (const channel of busy.keys()) void this.backend.call('analysis.cancel', { channel })
    }
    const work = async (channel: string): Promise<void> => {
      for (const [index, draft] of pending) {
        if (this.stop !== stop) return
        busy.set(channel, 0)
        const outcome = await this.solve(draft, channel)
        if (this.stop !== stop) return
        busy.delete(channel)
        finished++
        showProgress()
        report(index, outcome)
      }
    }
    this.stop = stop
    Object.assign(this.state, { running: true, fraction: 0 })
    try {
      await Promise.all((await this.channels()).map(work))
    } finally {
      if (this.stop === stop) this.cancel()
    }
  }

  cancel(): void {
    this.stop?.()
    this.stop = undefined
    this.state.running = false
  }

  private async channels(): Promise<string[]> {
    const info = await this.backend.call('host.info', null)
    return Array.from({ length: info.ok ? info.value.cores : 1 }, (_, index) => `${this.name} ${index}`)
  }

  private async solve(draft: Draft, channel: string): Promise<Outcome<Summary>> {
    const input = parseCase(draft)
    if (!input.ok) return input
    const outcome = await this.backend.call('analysis.run', { channel, draft })
    return outcome.ok ? { ok: true, value: summarise(input.value, outcome.value.result) } : outcome
  }
}
