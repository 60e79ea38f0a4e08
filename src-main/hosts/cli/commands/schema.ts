import type { Command } from 'commander'
import type { CliContext } from '../context'

export default function register(program: Command, { t, print, locale }: CliContext): void {
  program
    .command('schema')
    .description(t('cli.schema'))
    .action(async () => {
      const { caseJsonSchema } = await import('@main/exchange/json-schema')
      print(JSON.stringify(caseJsonSchema(locale.language), null, 2))
    })
}
