import type { FileRequest } from '@shared/api/host'
import { backend, isDesktop } from '../backend'

/** Asks for a file to open or to save, and gives its path, or `undefined` if the user cancels. */
export async function chooseFile(request: FileRequest): Promise<string | undefined> {
  if (!isDesktop) return undefined
  const outcome = await backend.call('host.chooseFile', request)
  return (outcome.ok && outcome.value) || undefined
}
