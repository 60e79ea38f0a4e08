import { extname } from 'node:path'
import { usefulCores } from '@main/jobs/pool'
import type { HostMethods } from '@shared/api/host'
import { badInput } from '@shared/failure'
import { message } from '@shared/i18n/message'
import { listFolder, resolveName, startFolder } from '../folders'
import type { Handlers, Services } from '../services'

/** Anything else might be a program, which the page must not be able to start. */
const documentTypes = ['.pdf', '.docx', '.xlsx', '.csv', '.png', '.svg']

export default function hostHandlers({ desktop, version, filesToOpen }: Services): Handlers<HostMethods> {
  let lastFolder: string | undefined
  return {
    'host.info': () => ({ host: desktop ? 'desktop' : 'browser', version, cores: usefulCores }),
    'host.setLanguage'({ language }) {
      desktop?.setLanguage(language)
      return null
    },
    'host.takeFilesToOpen': () => filesToOpen.splice(0),
    'host.chooseFile': async (request) => (await desktop?.chooseFile(request)) ?? null,
    async 'host.listFolder'({ path, extensions }) {
      const listing = await listFolder(path ?? (await startFolder(lastFolder)), extensions)
      lastFolder = listing.path
      return listing
    },
    'host.resolveName': ({ folder, name, extensions }) => resolveName(folder, name, extensions),
    async 'host.openDocument'({ path }) {
      if (!documentTypes.includes(extname(path).toLowerCase())) throw badInput(message('file.notADocument', { path }))
      await (desktop ? desktop.openDocument(path) : (await import('open')).default(path))
      return null
    },
  }
}
