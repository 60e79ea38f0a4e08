// As much of Electron as the shell and its preload script use. It records what they ask for.
import { EventEmitter } from 'node:events'

export const seen = { windows: [], handlers: new Map(), boxes: [], exposed: {} }
/** What the user will answer. */
export const answers = { hasLock: true, button: 1, dialog: { canceled: true } }
const ready = Promise.withResolvers()
let isReady = false

function requireReady(wanted, call) {
  if (isReady !== wanted) throw new Error(`${call} must be called ${wanted ? 'after' : 'before'} the app is ready`)
}

export function becomeReady() {
  isReady = true
  ready.resolve()
}

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => ready.promise,
  setPath: (name, path) => (seen[name] = path),
  requestSingleInstanceLock: () => answers.hasLock,
  getLocale: () => (requireReady(true, 'getLocale'), 'en-US'),
  quit: () => (seen.quit = true),
  exit: (status) => (seen.exit = status),
})

export const protocol = {
  registerSchemesAsPrivileged: (schemes) => (
    requireReady(false, 'registerSchemesAsPrivileged'),
    (seen.schemes = schemes)
  ),
  handle: (scheme, handler) => (requireReady(true, 'protocol.handle'), seen.handlers.set(scheme, handler)),
}

export const ipcMain = { handle: (channel, handler) => seen.handlers.set(channel, handler) }
export const ipcRenderer = Object.assign(new EventEmitter(), {
  async invoke(channel, bytes) {
    const senderFrame = { url: seen.windows[0].url }
    return structuredClone(await seen.handlers.get(channel)({ senderFrame }, structuredClone(bytes)))
  },
})
export const contextBridge = { exposeInMainWorld: (name, value) => (seen.exposed[name] = value) }

export class BrowserWindow extends EventEmitter {
  webContents = Object.assign(new EventEmitter(), {
    session: { setSpellCheckerEnabled() {}, setPermissionRequestHandler: (handler) => (seen.permission = handler) },
    setWindowOpenHandler: (handler) => (seen.windowOpen = handler),
    send: (channel, bytes) => ipcRenderer.emit(channel, {}, structuredClone(bytes)),
    reload: () => (seen.reloaded = true),
  })

  constructor(options) {
    super()
    requireReady(true, 'new BrowserWindow')
    this.options = options
    seen.windows.push(this)
  }

  loadURL = async (url) => void (this.url = url)
  isDestroyed = () => false
  isMinimized = () => false
  focus = () => (this.focused = true)
}

export const Menu = { buildFromTemplate: (template) => template, setApplicationMenu: (menu) => (seen.menu = menu) }
export const nativeTheme = { shouldUseDarkColors: false }
export const shell = { openPath: async (path) => ((seen.opened = path), '') }
export const dialog = {
  showOpenDialog: async () => answers.dialog,
  showSaveDialog: async () => answers.dialog,
  showMessageBoxSync: (_window, { message }) => (seen.boxes.push(message), answers.button),
  showErrorBox: (_title, text) => seen.boxes.push(text),
}
