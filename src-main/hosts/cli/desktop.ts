import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A desktop that ends with an error sooner than this never came up. */
const startUpMs = 10_000

export function hasDisplay(): boolean {
  return ['win32', 'darwin'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Looks where the `electron` package in `folder` would. Importing that package would start a download. */
export function installedRuntime(folder: string): string | undefined {
  const pathFile = join(folder, 'path.txt')
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron'
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(folder, 'dist'), name)
  return existsSync(path) ? path : undefined
}

export function canDownloadRuntime(folder: string): boolean {
  return !process.env.ELECTRON_OVERRIDE_DIST_PATH && existsSync(join(folder, 'install.js'))
}

function bytesIn(folder: string): number {
  try {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
    return files.reduce((sum, file) => sum + statSync(join(file.parentPath, file.name)).size, 0)
  } catch {
    // The installer removes its files while we count.
    return 0
  }
}

/**
 * Runs the package's own installer, and watches its temporary files grow. It is given up if nothing has come after
 * `patienceMs`, as behind a firewall, or if a download that had begun stands still for ten times as long.
 */
export async function downloadRuntime(folder: string, onBegun: () => void, patienceMs = 5000): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'slabwright-'))
  const env = { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch }
  const installer = spawn(process.execPath, [join(folder, 'install.js')], { env, stdio: 'ignore' })
  let deadline = setTimeout(() => installer.kill(), patienceMs)
  let received = 0
  const watch = setInterval(() => {
    const bytes = bytesIn(scratch)
    if (bytes <= received) return
    if (!received) onBegun()
    received = bytes
    clearTimeout(deadline)
    deadline = setTimeout(() => installer.kill(), 10 * patienceMs)
  }, patienceMs / 10)
  await once(installer, 'exit')
  clearInterval(watch)
  clearTimeout(deadline)
  rmSync(scratch, { recursive: true, force: true })
}

/** Runs the desktop shell to its end. False if it could not start, for want of a library or of the sandbox. */
export async function runDesktop(runtime: string, args: string[]): Promise<boolean> {
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const start = performance.now()
  try {
    const [status] = await once(spawn(runtime, args, { env, stdio: 'inherit' }), 'exit')
    if (status !== 0 && performance.now() - start < startUpMs) return false
    process.exitCode = status ?? 1
    return true
  } catch {
    return false
  }
}
