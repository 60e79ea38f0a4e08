import { readCaseFile } from '@main/exchange/case-file'
import { writeOutput } from '@main/exchange/files'
import type { Reported } from '@main/report/content/calculation'
import { ReportSolver } from '@main/report/solver'
import { Typesetter } from '@main/report/typesetter'
import { isProjectPath, readProject } from '@main/store/project'
import { selectCalculations } from '@main/store/selection'
import { reportFormats, type Paper } from '@shared/api/report'
import { badInput, Refusal, valueOf } from '@shared/failure'
import { message } from '@shared/i18n/message'
import type { Draft } from '@shared/kinds/definition'
import { emptyContent, type TitleBlock } from '@shared/project/content'
import type { CliContext } from './context'

export interface ReportFlags {
  out: string
  paper: Paper
  calculation?: string
}

async function readSubject(file: string, selector?: string): Promise<{ drafts: Draft[]; titleBlock: TitleBlock }> {
  if (isProjectPath(file)) {
    const { content } = readProject(file)
    return { drafts: selectCalculations(content, selector).map(({ draft }) => draft), titleBlock: content.titleBlock }
  }
  if (selector !== undefined) throw badInput(message('report.cli.notAProject'))
  return { drafts: [await readCaseFile(file)], titleBlock: emptyContent.titleBlock }
}

function refuseIncomplete(calculations: Reported[]): void {
  const failures = calculations.flatMap(({ outcome }, index) =>
    outcome.ok ? [] : [{ ...outcome.failure, number: index + 1 }],
  )
  if (!failures.length) return
  throw new Refusal(
    failures[0].kind,
    failures.flatMap(({ number, problems }) => [
      { message: message('report.cli.incomplete', { number }) },
      ...problems,
    ]),
  )
}

/** A lone calculation that fails gives no report. A project's report is written with its failures marked, and then fails. */
export async function writeReport(
  file: string,
  { out, paper, calculation }: ReportFlags,
  context: CliContext,
): Promise<void> {
  const output = reportFormats.find((format) => out.toLowerCase().endsWith(`.${format}`))
  if (!output) throw badInput(message('report.cli.unknownFormat', { path: out }))
  const { drafts, titleBlock } = await readSubject(file, calculation)
  const typesetter = new Typesetter(context.paths.reportWorker)
  try {
    typesetter.start()
    const calculations = await new ReportSolver(context.jobs).solve(drafts)
    if (calculations.length === 1) valueOf(calculations[0].outcome)
    const options = { titleBlock, locale: context.locale, paper }
    await writeOutput(out, await typesetter.render({ calculations, options, output }))
    refuseIncomplete(calculations)
  } finally {
    await typesetter.close()
  }
}
