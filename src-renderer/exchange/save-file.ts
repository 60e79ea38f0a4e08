import { backend } from '../backend'
import { answerOf, notifyDone } from '../shell/notify'
import { t } from '../shell/text'
import { chooseFile, fileNameFrom } from './choose-file'

/** Asks where to save, offering `name` with its extension. Gives the path, or `undefined` if nothing was saved. */
export async function saveFile(name: string, bytes: Uint8Array): Promise<string | undefined> {
  const dot = name.lastIndexOf('.')
  const extension = name.slice(dot + 1)
  const suggestedName = fileNameFrom(name.slice(0, dot), extension)
  const path = await chooseFile({ mode: 'save', title: t('chooser.saveTitle'), extensions: [extension], suggestedName })
  if (!path || (await answerOf(backend.call('exchange.saveFile', { path, bytes }))) === undefined) return undefined
  notifyDone(t('chooser.saved', { path }))
  return path
}
