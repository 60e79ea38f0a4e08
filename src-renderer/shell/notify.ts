import { ElMessage } from 'element-plus'
import { formatPath, type Failure, type Outcome } from '@shared/failure'
import { t } from './text'

const mostProblemsShown = 5

export function failureText({ problems }: Failure): string {
  return problems
    .slice(0, mostProblemsShown)
    .map(({ path, message }) => (path?.length ? `${formatPath(path)}: ${t(message)}` : t(message)))
    .join('\n')
}

/** Shows a failure until the user closes it. A cancellation is not news, and is not shown. */
export function notifyFailure(failure: Failure): void {
  if (failure.kind === 'cancelled') return
  ElMessage.error({ message: failureText(failure), duration: 0, showClose: true, grouping: true, plain: true })
}

export function notifyDone(text: string): void {
  ElMessage.success({ message: text, grouping: true, plain: true })
}

/** The answer of a call to the back end, or `undefined` once the user has been told why there is none. */
export async function answerOf<Value>(call: Promise<Outcome<Value>>): Promise<Value | undefined> {
  const outcome = await call
  if (outcome.ok) return outcome.value
  notifyFailure(outcome.failure)
  return undefined
}
