import type { Command } from 'commander'
import { badInput } from '@shared/failure'
import { message } from '@shared/i18n/message'
import type { CliContext } from '../context'

export default function register(program: Command, { t, print, jobs, locale }: CliContext): void {
  program
    .command('verify')
    .description(t('cli.verify'))
    .argument('[prefix]', t('cli.verify.prefix'))
    .option('--markdown', t('cli.verify.markdown'))
    .action(async (prefix = '', { markdown = false }) => {
      const { references, verify } = await import('../verification')
      const { verifiedText } = await import('../verification-text')
      const chosen = references.filter(({ name }) => name.startsWith(prefix))
      if (!chosen.length) {
        throw badInput(message('cli.verify.none', { prefix, names: references.map(({ name }) => name) }))
      }
      let failed = 0
      for (const running of chosen.map((reference) => verify(reference, jobs))) {
        const verified = await running
        print(verifiedText(verified, markdown, locale))
        if (!verified.passes) failed++
      }
      print(t('cli.verify.total', { passed: chosen.length - failed, failed }))
      if (failed) process.exitCode = 3
    })
}
