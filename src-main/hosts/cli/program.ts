import { Command, Option } from 'commander'
import { languages } from '@shared/i18n/catalogue'
import { unitSystems } from '@shared/units/dimensions'
import type { CliContext } from './context'

const commands = import.meta.glob<(program: Command, context: CliContext) => void>('./commands/*.ts', {
  eager: true,
  import: 'default',
})

export function createProgram(context: CliContext): Command {
  const { t, version } = context
  const program = new Command('slabwright')
    .description(t('cli.description'))
    .exitOverride()
    .version(version, '-V, --version', t('cli.version'))
    .addOption(new Option('--lang <language>', t('cli.lang')).choices(languages))
    .addOption(new Option('--units <system>', t('cli.units')).choices(unitSystems))
  for (const register of Object.values(commands)) register(program, context)
  return program
}
