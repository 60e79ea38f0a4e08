import type { Command } from 'commander'
import { valueOf } from '@shared/failure'
import type { CliContext } from '../context'

export default function register(program: Command, { jobs, print }: CliContext): void {
  program
    .command('run')
    .argument('<file>')
    .option('--json')
    .action(async (file: string) => {
      const { readCaseFile } = await import('@main/exchange/case-file')
      const { result } = valueOf(await jobs.run({ channel: 'cli', draft: await readCaseFile(file) }))
      print(JSON.stringify(result))
    })
}
