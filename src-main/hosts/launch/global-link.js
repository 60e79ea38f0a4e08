import { cpSync, existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from './sources.js'

/** @returns {string | undefined} */
function linkToTemporaryClone() {
  const { npm_config_global: global, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: nested } = process.env
  if (global !== 'true' || !prefix || nested || !basename(root).startsWith('git-clone')) return undefined
  const path = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'slabwright')
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink && realpathSync(path) === realpathSync(root) ? path : undefined
}

/**
 * In `npm install --global` from a git address, npm prepares a temporary clone with a second install, which inherits
 * `--global`. That replaces the folder being installed by a link to the clone, which npm then deletes. This puts the
 * folder back with the dependencies that it held, so that npm can unpack the program into it.
 */
export function undoGlobalLink() {
  const folder = linkToTemporaryClone()
  if (!folder) return
  unlinkSync(folder)
  mkdirSync(folder)
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'))
  for (const [path, { dev }] of Object.entries(packages)) {
    if (!path || dev || !existsSync(join(root, path))) continue
    cpSync(join(root, path), join(folder, path), { recursive: true, verbatimSymlinks: true })
  }
}
