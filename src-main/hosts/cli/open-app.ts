import { join } from 'node:path'
import { createBackend } from '@main/backend/backend'
import { badInput } from '@shared/failure'
import { message, type MessageKey } from '@shared/i18n/message'
import { startBrowserHost } from '../browser/server'
import type { CliContext } from './context'
import { canDownloadRuntime, downloadRuntime, hasDisplay, installedRuntime, runDesktop } from './desktop'

export interface OpenOptions {
  browser?: boolean
  window: boolean
  port?: number
}

/** Why the desktop shell could not be used, or `undefined` once it has run. */
async function tryDesktop(files: string[], { paths, t, warn }: CliContext): Promise<MessageKey | undefined> {
  if (!hasDisplay()) return 'cli.open.noDisplay'
  const root = join(paths.resources, '..')
  const electron = join(root, 'node_modules', 'electron')
  if (!installedRuntime(electron) && canDownloadRuntime(electron)) {
    await downloadRuntime(electron, () => warn(t('cli.open.downloading')))
  }
  const runtime = installedRuntime(electron)
  if (!runtime) return 'cli.open.noRuntime'
  return (await runDesktop(runtime, [root, ...files])) ? undefined : 'cli.open.desktopFailed'
}

async function showInBrowser(address: string): Promise<void> {
  const { default: open } = await import('open')
  // The address has been printed, so a machine without a browser loses nothing.
  await open(address).catch(() => undefined)
}

/** Opens the desktop shell, or else the browser host, and says which in one line. */
export async function openApp(files: string[], options: OpenOptions, context: CliContext): Promise<void> {
  const { browser, window, port } = options
  const reason = browser || !window || port ? 'cli.open.inBrowser' : await tryDesktop(files, context)
  if (!reason) return

  const backend = createBackend(context.paths)
  backend.openFiles(files)
  const host = await startBrowserHost(backend, context.paths.renderer, port).catch(async (error: Error) => {
    await backend.close()
    throw badInput(message('cli.open.cannotListen', { detail: error.message }))
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      host.close()
      void backend.close().then(() => process.exit())
    })
  }
  context.print(context.t(reason, { address: host.address }))
  if (window && hasDisplay()) await showInBrowser(host.address)
}
