import { contextBridge, ipcRenderer } from 'electron'
import type { Transport } from '@shared/api/wire'
import { callChannel, eventChannel } from './channels'

let listener: { receive(bytes: Uint8Array): void; lost(): void } | undefined

const bridge: Transport = {
  // `invoke` ties each reply to this page, so that one meant for the page before a reload cannot reach it.
  send: (bytes) => void ipcRenderer.invoke(callChannel, bytes).then(listener?.receive, listener?.lost),
  listen: (receive, lost) => void (listener = { receive, lost }),
}

ipcRenderer.on(eventChannel, (_event, bytes: Uint8Array) => listener?.receive(bytes))
contextBridge.exposeInMainWorld('slabwright', bridge)
