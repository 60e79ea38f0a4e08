import { readProject } from '@main/store/project'
import { keepResult } from '@main/store/results'
import { selectCalculations } from '@main/store/selection'
import { failureOf, formatPath, valueOf } from '@shared/failure'
import { parseCase, type Result } from '@shared/kinds'
import { titleOf, type Calculation } from '@shared/project/content'
import { summarise } from '@shared/project/summary'
import { oneLine } from '../columns'
import type { CliContext } from '../context'
import { exitStatus, failureText } from '../failures'
import { printResult, resultJson, solveDraft, type OutputOptions } from '../results'

interface Run {
  path: string
  options: OutputOptions
  context: CliContext
  /** Cleared when the file first refuses a result. */
  storing: boolean
}

async function solveAndStore({ id, draft }: Calculation, run: Run): Promise<Result> {
  const { path, options, context } = run
  const input = valueOf(parseCase(draft))
  const result = await solveDraft(draft, options, context)
  const summary = summarise(input, result)
  try {
    if (run.storing) keepResult(path, id, input, summary)
  } catch (error) {
    run.storing = false
    context.warn(`${context.t('project.resultNotKept')} ${failureText(failureOf(error), context.locale)}`)
  }
  return result
}

/** A calculation that fails does not stop the others. The first failure sets the exit status. */
async function runAll(calculations: Calculation[], run: Run): Promise<void> {
  const { options, context } = run
  const asJson = options.json || options.fields
  const entries: object[] = []
  for (const [index, calculation] of calculations.entries()) {
    const { draft } = calculation
    const entry = { number: index + 1, title: titleOf(draft), kind: draft.kind }
    const heading = oneLine(`${entry.number}. ${entry.title}`)
    try {
      const result = await solveAndStore(calculation, run)
      if (index && !asJson) context.print('')
      if (asJson) entries.push({ ...entry, result })
      else await printResult({ ...draft, title: heading.slice(0, 1000) }, result, options, context)
    } catch (error) {
      const failure = failureOf(error)
      const problems = failure.problems.map(({ path = [], message }) => ({ field: formatPath(path), cause: message }))
      entries.push({ ...entry, failure: { kind: failure.kind, problems } })
      context.warn(`${heading}\n${failureText(failure, context.locale)}`)
      process.exitCode ||= exitStatus(failure)
    }
  }
  if (asJson) context.print(resultJson({ calculations: entries }, context.locale))
}

/** With `calculation`, prints what running its case file would. */
export async function runProject(
  path: string,
  options: OutputOptions & { calculation?: string },
  context: CliContext,
): Promise<void> {
  const calculations = selectCalculations(readProject(path).content, options.calculation)
  const run = { path, options, context, storing: true }
  if (options.calculation === undefined) return runAll(calculations, run)
  await printResult(calculations[0].draft, await solveAndStore(calculations[0], run), options, context)
}
