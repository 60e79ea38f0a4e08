import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app, dialog, ipcMain, Menu, protocol, shell, type BrowserWindow } from 'electron'
import { createBackend, type Backend } from '@main/backend/backend'
import type { Desktop, Paths } from '@main/backend/services'
import { badFile } from '@main/exchange/files'
import { encode } from '@shared/api/codec'
import type { MenuCommand } from '@shared/api/host'
import type { Reply } from '@shared/api/wire'
import type { Language } from '@shared/i18n/catalogue'
import { message } from '@shared/i18n/message'
import { translate } from '@shared/i18n/translate'
import { pageFile } from '../page'
import { callChannel, eventChannel } from './channels'
import { chooseFile, type Translate } from './dialogs'
import { menuTemplate } from './menu'
import { createWindow, pageAddress } from './window'

/** Chromium mixes its own switches into the arguments, and Linux desktops pass files as addresses. */
function projectsAmong(args: string[], folder: string): string[] {
  return args
    .filter((argument) => /^[^-].*\.slab$/i.test(argument))
    .map((argument) => (argument.startsWith('file://') ? fileURLToPath(argument) : resolve(folder, argument)))
}

function connect(window: BrowserWindow, backend: Backend, paths: Paths): void {
  protocol.handle('app', async ({ url }) => {
    const { status, headers, body } = await pageFile(paths.renderer, new URL(url).pathname)
    return new Response(body, { status, headers })
  })
  ipcMain.handle(callChannel, ({ senderFrame }, bytes: Uint8Array) => {
    if (!senderFrame?.url.startsWith(pageAddress)) throw new Error('The call does not come from our page')
    return backend.answer(bytes)
  })
  const unsubscribe = backend.subscribe((bytes) => window.webContents.send(eventChannel, bytes))
  window.once('closed', unsubscribe)
  app.once('will-quit', (event) => {
    event.preventDefault()
    void backend.close().then(() => app.exit(0))
  })
}

/** Builds the window, its menu and the back end. Returns the function that opens projects in it. */
function openWindow(paths: Paths, preload: string): (files: string[]) => void {
  let language: Language = app.getLocale().startsWith('ru') ? 'ru' : 'en'
  const t: Translate = (key) => translate(key, { language, units: 'si' })
  const window = createWindow(preload, join(paths.resources, 'icons', 'icon.png'), t)
  const send = (payload: MenuCommand): void =>
    window.webContents.send(eventChannel, encode({ event: 'host.menuCommand', payload } satisfies Reply))
  const desktop: Desktop = {
    chooseFile: (request) => chooseFile(window, request, t),
    setLanguage(chosen) {
      language = chosen
      Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(t, send, process.platform === 'darwin')))
    },
    async openDocument(path) {
      const detail = await shell.openPath(path)
      if (detail) throw badFile(message('file.failed', { path, detail }))
    },
  }
  desktop.setLanguage(language)
  const backend = createBackend(paths, desktop)
  connect(window, backend, paths)
  window.loadURL(pageAddress).catch((error: Error) => dialog.showErrorBox('Slabwright', error.message))

  return (files) => {
    if (window.isDestroyed()) return
    backend.openFiles(files)
    if (window.isMinimized()) window.restore()
    window.focus()
  }
}

/** The scheme, the lock and `open-file` must all be in place before Electron is ready, so nothing is awaited. */
export function startShell(paths: Paths, preload: string): void {
  const profile = join(paths.data, 'desktop')
  mkdirSync(profile, { recursive: true })
  app.setPath('userData', profile)
  if (!app.requestSingleInstanceLock()) return app.quit()
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ])

  const early = projectsAmong(process.argv.slice(1), process.cwd())
  let openFiles = (files: string[]): void => void early.push(...files)
  app.on('second-instance', (_event, args, folder) => openFiles(projectsAmong(args, folder)))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    openFiles([path])
  })
  app.on('window-all-closed', () => app.quit())
  app
    .whenReady()
    .then(() => {
      openFiles = openWindow(paths, preload)
      if (early.length) openFiles(early)
    })
    .catch((error: Error) => {
      dialog.showErrorBox('Slabwright', error.message)
      app.exit(1)
    })
}
