import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../../..', import.meta.url))
/** An installed package has a build but no sources. */
export const isCheckout = existsSync(join(root, 'electron.vite.config.ts'))

const folders = ['src-main', 'src-renderer', 'src-shared', 'resources', 'docs/guide', 'test/reference']
const stampFile = join(root, 'out', 'sources.sha1')

/** @type {(path: string) => string[]} */
function filesIn(path) {
  const status = statSync(join(root, path), { throwIfNoEntry: false })
  if (!status?.isDirectory()) return status ? [path] : []
  return readdirSync(join(root, path)).flatMap((name) => filesIn(`${path}/${name}`))
}

/**
 * A digest of all that the build is made from.
 * @returns {string}
 */
export function sourceDigest() {
  const settings = readdirSync(root).filter((name) => /^package.*\.json$|\.config\.ts$/.test(name))
  const hash = createHash('sha1')
  for (const path of [...settings, ...folders.flatMap(filesIn)].sort()) {
    hash.update(path).update(readFileSync(join(root, path)))
  }
  return hash.digest('hex')
}

/** @type {(digest: string) => void} */
export function recordBuild(digest) {
  writeFileSync(stampFile, digest)
}

/** @returns {boolean} */
export function buildIsCurrent() {
  const built = existsSync(stampFile) && existsSync(join(root, 'out', 'main', 'cli.js'))
  return built && readFileSync(stampFile, 'utf8') === sourceDigest()
}
