import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

function candidates() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env
  if (process.platform === 'win32') {
    const programs = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']
    const folders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(Boolean)
    return folders.flatMap((folder) => [...programs, 'Chromium/Application/chrome.exe'].map((it) => join(folder, it)))
  }
  if (process.platform === 'darwin') {
    const names = ['Google Chrome', 'Microsoft Edge', 'Chromium']
    return names.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`)
  }
  const names = ['chromium', 'google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium-browser']
  return names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
}

/** The path of Chrome, Edge or Chromium, if there is one. SLABWRIGHT_BROWSER names another. */
export function findBrowser() {
  return process.env.SLABWRIGHT_BROWSER || candidates().find((path) => existsSync(path))
}
