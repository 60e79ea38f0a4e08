import { parentPort, workerData } from 'node:worker_threads'
import { analyse } from '@main/analyses'
import { Memo, type AnalysisContext } from '@main/analyses/context'
import { failureOf, Refusal, valueOf } from '@shared/failure'
import { message } from '@shared/i18n/message'
import { parseCase } from '@shared/kinds'
import type { FromWorker, JobOutcome, ToWorker, WorkerData } from './protocol'

const reportEveryMs = 100
const { cancelled } = workerData as WorkerData
const memo = new Memo()

function post(news: FromWorker): void {
  parentPort?.postMessage(news)
}

function progressReporter(): AnalysisContext['progress'] {
  let reported = performance.now()
  return (fraction, stage) => {
    if (Atomics.load(cancelled, 0)) throw new Refusal('cancelled', [{ message: message('failure.cancelled') }])
    const now = performance.now()
    if (now - reported < reportEveryMs) return
    reported = now
    post({ progress: { fraction, stage } })
  }
}

function solve({ draft, ...options }: ToWorker): JobOutcome {
  const start = performance.now()
  try {
    const result = analyse(valueOf(parseCase(draft)), { ...options, memo, progress: progressReporter() })
    return { ok: true, value: { result, seconds: (performance.now() - start) / 1000 } }
  } catch (error) {
    return { ok: false, failure: failureOf(error) }
  }
}

parentPort?.on('message', (job: ToWorker) => post({ outcome: solve(job) }))
