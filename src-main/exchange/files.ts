import { createReadStream } from 'node:fs'
import { rename, rm, stat, writeFile } from 'node:fs/promises'
import { Refusal } from '@shared/failure'
import { message, type Message, type MessageKey } from '@shared/i18n/message'

const megabyte = 2 ** 20
const largestFile = 8 * megabyte

const causes: Record<string, MessageKey> = {
  ENOENT: 'file.missing',
  ENOTDIR: 'file.missing',
  EISDIR: 'file.isFolder',
  EACCES: 'file.denied',
  EPERM: 'file.denied',
  EROFS: 'file.denied',
  EBUSY: 'file.busy',
  ENOSPC: 'file.diskFull',
  EDQUOT: 'file.diskFull',
}

export function badFile(cause: Message): Refusal {
  return new Refusal('file', [{ message: cause }])
}

/** Explains an error of the file system. */
export function fileRefusal(error: unknown, path: string): Refusal {
  if (error instanceof Refusal) return error
  const { code = '', message: detail } = error as NodeJS.ErrnoException
  return badFile(causes[code] ? message(causes[code], { path }) : message('file.failed', { path, detail }))
}

/** Reads a file, or standard input for `-`, and refuses one too large to be a case or a table. */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    return await collect(path === '-' ? process.stdin : createReadStream(path), path)
  } catch (error) {
    throw fileRefusal(error, path)
  }
}

async function collect(stream: AsyncIterable<Uint8Array>, path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    if (size > largestFile) throw badFile(message('file.tooLarge', { path, megabytes: largestFile / megabyte }))
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Writes beside the file and then renames, so that a failure leaves the old file whole. */
export async function writeOutput(path: string, content: Uint8Array | string): Promise<void> {
  const existing = await stat(path).catch(() => undefined)
  const temporary = `${path}.${process.pid}.tmp`
  try {
    if (existing && !existing.isFile()) return await writeFile(path, content)
    await writeFile(temporary, content, { mode: existing?.mode })
    await rename(temporary, path)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined)
    const noFolder = (error as NodeJS.ErrnoException).code === 'ENOENT'
    throw noFolder ? badFile(message('file.noFolder', { path })) : fileRefusal(error, path)
  }
}
