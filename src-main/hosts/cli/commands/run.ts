import type { Command } from 'commander'
import type { CliContext } from '../context'
import { printResult, solveDraft, type OutputOptions } from '../results'

export default function register(program: Command, context: CliContext): void {
  const { t } = context
  program
    .command('run')
    .description(t('cli.run'))
    .argument('<file>', t('cli.run.file'))
    .option('--json', t('cli.run.json'))
    .option('--fields', t('cli.run.fields'))
    .action(async (file: string, options: OutputOptions) => {
      context.jobs.warmUp()
      const { readCaseFile } = await import('@main/exchange/case-file')
      const draft = await readCaseFile(file)
      await printResult(draft, await solveDraft(draft, options, context), options, context)
    })
}
