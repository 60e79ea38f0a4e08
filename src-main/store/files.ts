import { randomUUID } from 'node:crypto'
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'

/** Whether the file is marked read-only, or it or its folder, where SQLite keeps its journal, is closed to us. */
export function isReadOnly(path: string): boolean {
  if (!(statSync(path).mode & 0o222)) return true
  try {
    for (const place of [path, dirname(path)]) accessSync(place, constants.W_OK)
    return false
  } catch {
    return true
  }
}

export function isSameFile(first: string, second: string): boolean {
  return existsSync(first) && existsSync(second) && realpathSync.native(first) === realpathSync.native(second)
}

/** Makes a new name in the folder survive a power cut. */
function syncFolder(path: string): void {
  let folder: number | undefined
  try {
    folder = openSync(path, 'r')
    fsyncSync(folder)
  } catch {
    // Windows and some network drives cannot do this, and the file itself is already written.
  }
  if (folder !== undefined) closeSync(folder)
}

/** After a crash or a failure, `path` holds either what it held before or all of `data`. */
export function writeWhole(path: string, data: string | Uint8Array, beforeReplacing?: () => void): void {
  const temporary = join(dirname(path), `.slabwright-${randomUUID()}.tmp`)
  try {
    writeFileSync(temporary, data, { flush: true })
    beforeReplacing?.()
    renameSync(temporary, path)
    syncFolder(dirname(path))
  } finally {
    rmSync(temporary, { force: true })
  }
}
