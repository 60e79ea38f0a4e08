import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Paths } from '@main/backend/services'

function dataFolder(): string {
  const { SLABWRIGHT_DATA, APPDATA, XDG_DATA_HOME } = process.env
  if (SLABWRIGHT_DATA) return resolve(SLABWRIGHT_DATA)
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Slabwright')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Slabwright')
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'slabwright')
}

/** `entryFolder` holds the built entry files. Only they can know it, since shared chunks lie deeper. */
export function pathsFrom(entryFolder: string): Paths {
  return {
    data: dataFolder(),
    resources: join(entryFolder, '..', '..', 'resources'),
    renderer: join(entryFolder, '..', 'renderer'),
    worker: join(entryFolder, 'worker.js'),
    reportWorker: join(entryFolder, 'report-worker.js'),
  }
}
