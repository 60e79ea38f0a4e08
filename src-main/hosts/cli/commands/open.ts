import type { Command } from 'commander'
import type { CliContext } from '../context'

export default function register(program: Command, context: CliContext): void {
  program
    .command('open', { isDefault: true })
    .argument('[project]')
    .option('--browser')
    .option('--no-window')
    .action(async (project?: string) => {
      const { createBackend } = await import('@main/backend/backend')
      const { startBrowserHost } = await import('../../browser/server')
      const backend = createBackend(context.paths)
      if (project) backend.openFiles([project])
      const host = await startBrowserHost(backend, context.paths.renderer)
      process.once('SIGTERM', () => void backend.close().then(() => host.close()))
      context.print(host.address)
    })
}
