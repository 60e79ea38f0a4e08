import { once } from 'node:events'
import { MessageChannel, Worker } from 'node:worker_threads'
import { valueOf, type Outcome } from '@shared/failure'
import type { Outputs, RenderJob } from './render'

/** Draws and typesets on a thread of its own, which is started when first needed and again if it dies. */
export class Typesetter {
  private readonly workerPath: string
  private thread?: { worker: Worker; stopped: AbortSignal }

  constructor(workerPath: string) {
    this.workerPath = workerPath
  }

  /** Call it before solving, so that the libraries load meanwhile. */
  start(): { worker: Worker; stopped: AbortSignal } {
    if (this.thread && !this.thread.stopped.aborted) return this.thread
    const worker = new Worker(this.workerPath)
    const stop = new AbortController()
    worker.on('error', (error) => stop.abort(error)).on('exit', () => stop.abort())
    return (this.thread = { worker, stopped: stop.signal })
  }

  async render<Output extends keyof Outputs>(job: RenderJob<Output>): Promise<Outputs[Output]> {
    const { worker, stopped } = this.start()
    const { port1: answers, port2: reply } = new MessageChannel()
    try {
      worker.postMessage({ job, reply }, [reply])
      const [outcome] = await once(answers, 'message', { signal: stopped })
      return valueOf(outcome as Outcome<Outputs[Output]>)
    } catch (error) {
      throw stopped.aborted ? stopped.reason : error
    } finally {
      answers.close()
    }
  }

  async close(): Promise<void> {
    await this.thread?.worker.terminate()
  }
}
