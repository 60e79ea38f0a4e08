import { createApp } from 'vue'
import type { FileRequest } from '@shared/api/host'
import { backend, isDesktop } from '../backend'
import { answerOf } from '../shell/notify'
import FileChooser from './FileChooser.vue'

function chooseInPage(request: FileRequest): Promise<string | undefined> {
  const opener = document.activeElement
  const holder = document.body.appendChild(document.createElement('div'))
  return new Promise((resolve) => {
    const chooser = createApp(FileChooser, {
      request,
      onDone(path?: string) {
        chooser.unmount()
        holder.remove()
        if (opener instanceof HTMLElement) opener.focus()
        resolve(path)
      },
    })
    chooser.mount(holder)
  })
}

/**
 * Asks for a file to open or to save, and gives its path, or `undefined` if the user cancels. A browser's own
 * dialog would not tell the path, so there the page shows the folders itself. Replacing a file has been confirmed.
 */
export async function chooseFile(request: FileRequest): Promise<string | undefined> {
  if (!isDesktop) return chooseInPage(request)
  return (await answerOf(backend.call('host.chooseFile', request))) ?? undefined
}

/** A title made fit to be a file's name on every system. */
export function fileNameFrom(title: string, extension: string): string {
  const name = title.replace(/[\p{Cc}\s<>:"/\\|?*]+/gu, ' ').slice(0, 100)
  return `${name.replace(/^[ .]+|[ .]+$/g, '') || 'Slabwright'}.${extension}`
}
