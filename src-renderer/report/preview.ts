import { onScopeDispose, reactive, watch, type Ref } from 'vue'
import { reportChannel, type ReportRequest } from '@shared/api/report'
import type { Failure } from '@shared/failure'
import { backend } from '../backend'

export interface Preview {
  /** The pages match the request only when `ready`. */
  state: 'working' | 'ready' | 'stopped'
  /** The address of each page's picture. */
  pages: string[]
  progress: number
  failure?: Failure
  refresh(): Promise<void>
  cancel(): void
}

/** How long typing must pause before the report is made again. */
const pauseMs = 400

/** Keeps the pages of a report up with its request. It waits while the editor is `solving`, and then takes that result. */
export function usePreview(request: Ref<ReportRequest>, solving: () => boolean): Preview {
  const preview = reactive<Preview>({ state: 'working', pages: [], progress: 0, refresh, cancel })
  let latest = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  function show(pages: string[]): void {
    for (const address of preview.pages) URL.revokeObjectURL(address)
    preview.pages = pages.map((svg) => URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })))
  }

  /** Enters a state, and disowns every answer still to come. */
  function enter(state: Preview['state']): number {
    clearTimeout(timer)
    Object.assign(preview, { state, progress: 0, failure: undefined })
    return ++latest
  }

  async function refresh(): Promise<void> {
    const ticket = enter('working')
    const outcome = await backend.call('report.preview', request.value)
    if (ticket !== latest) return
    show(outcome.ok ? outcome.value.pages : [])
    preview.state = outcome.ok ? 'ready' : 'stopped'
    if (!outcome.ok) preview.failure = outcome.failure
  }

  function cancel(): void {
    if (preview.state === 'working') void backend.call('report.cancel', null)
    enter('stopped')
    show([])
  }

  watch([() => JSON.stringify(request.value), solving], ([asked], [former]) => {
    if (preview.state === 'stopped' && asked === former) return
    enter('working')
    if (!solving()) timer = setTimeout(refresh, pauseMs)
  })
  const stopListening = backend.on('analysis.progress', ({ channel, fraction }) => {
    if (channel === reportChannel || solving()) preview.progress = fraction
  })
  onScopeDispose(() => {
    stopListening()
    cancel()
  })
  if (!solving()) void refresh()
  return preview
}
