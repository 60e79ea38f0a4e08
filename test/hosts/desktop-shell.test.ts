import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire, registerHooks } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { createClient } from '@shared/api/client'
import { examples } from '@shared/examples'
import { root, scratchFolder } from '../support/host'

// This shows that the built files use Electron as we read its documentation, not that Electron starts.
const require = createRequire(import.meta.url)
const standIn = new URL('electron-stand-in.js', import.meta.url).href
const electron = require('./electron-stand-in.js')
const { app, seen, answers } = electron
const folder = scratchFolder()
let window, client

/** Emits an event, and tells whether a listener prevented its default. */
function prevented(emitter, name, details, ...rest) {
  const event = { ...details, preventDefault: vi.fn() }
  emitter.emit(name, event, ...rest)
  return event.preventDefault.mock.calls.length > 0
}

const valueOf = async (name, argument = null) => (await client.call(name, argument)).value

beforeAll(async () => {
  registerHooks({ resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context) })
  process.env.SLABWRIGHT_DATA = folder
  process.argv = ['slabwright', '--some-switch', join(folder, 'By argument.slab')]
  require(join(root, require('../../package.json').main))
  prevented(app, 'open-file', {}, join(folder, 'Before ready.slab'))
  electron.becomeReady()
  await app.whenReady()
  await new Promise(setImmediate)
  expect(seen.boxes).toEqual([])
  window = seen.windows[0]

  // A sandboxed preload script is a plain function that can require nothing but Electron.
  const preload = compileFunction(readFileSync(window.options.webPreferences.preload, 'utf8'), ['require'])
  preload((name) => (name === 'electron' ? electron : expect.unreachable(`The preload script requires ${name}`)))
  client = createClient(seen.exposed.slabwright)
})

afterAll(async () => {
  expect(prevented(app, 'will-quit')).toBe(true)
  await vi.waitFor(() => expect(seen.exit).toBe(0), 20_000)
})

test('the window is sandboxed and keeps to its page', () => {
  expect(window.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })
  expect(existsSync(window.options.icon)).toBe(true)
  expect(seen.windowOpen({ url: 'https://example.invalid/' })).toEqual({ action: 'deny' })
  expect(prevented(window.webContents, 'will-navigate', { url: 'https://example.invalid/' })).toBe(true)
  const decide = vi.fn()
  seen.permission(null, 'geolocation', decide)
  expect(decide).toHaveBeenCalledWith(false)
})

test('the page and all that it names come from the app scheme', async () => {
  expect(seen.schemes).toMatchObject([{ scheme: 'app', privileges: { standard: true, secure: true } }])
  const get = (path) => seen.handlers.get('app')({ url: new URL(path, window.url).href })
  const page = await get('')
  expect(page.headers.get('content-security-policy')).toContain("script-src 'self'")
  const assets = [...(await page.text()).matchAll(/(?:src|href)="(\.[^"]+)"/g)].map(([, path]) => path)
  expect(assets.length).toBeGreaterThan(1)
  for (const path of assets) expect((await get(path)).status, path).toBe(200)
  expect((await get('..%2fmain/cli.js')).status).toBe(404)
})

test('a case is solved through the bridge, and only for our page', async () => {
  const { result } = await valueOf('analysis.run', { channel: 'editor', draft: examples['lviv-apron'], preview: true })
  expect(result.summary.totalReaction / result.summary.totalLoad).toBeCloseTo(1, 4)
  expect((await valueOf('host.info')).host).toBe('desktop')
  for (const senderFrame of [null, { url: 'https://example.invalid/' }]) {
    expect(() => seen.handlers.get('slabwright:call')({ senderFrame }, new Uint8Array())).toThrow('our page')
  }
})

test('double-clicked projects wait for the page, and later ones are announced', async () => {
  expect(await valueOf('host.takeFilesToOpen')).toEqual(
    ['By argument.slab', 'Before ready.slab'].map((name) => join(folder, name)),
  )
  const announced = new Promise((resolve) => client.on('host.filesToOpen', resolve))
  app.emit('second-instance', {}, ['slabwright', 'Перрон.SLAB', pathToFileURL(join(folder, 'a b.slab')).href], folder)
  await announced
  expect(await valueOf('host.takeFilesToOpen')).toEqual([join(folder, 'Перрон.SLAB'), join(folder, 'a b.slab')])
  expect(window.focused).toBe(true)
})

test('the menu follows the language and sends its commands to the page', async () => {
  const item = (label) => seen.menu.flatMap(({ submenu }) => submenu).find((entry) => entry.label === label)
  expect(item('Open…')).toBeDefined()
  await valueOf('host.setLanguage', { language: 'ru' })
  const command = new Promise((resolve) => client.on('host.menuCommand', resolve))
  item('Открыть…').click()
  expect(await command).toBe('openProject')
})

test('a save dialog adds the extension, and asks before that replaces a file', async () => {
  const save = () => valueOf('host.chooseFile', { mode: 'save', title: '', extensions: ['slab'] })
  expect(await save()).toBeNull()
  answers.dialog = { canceled: false, filePath: join(folder, 'Floor') }
  expect(await save()).toBe(join(folder, 'Floor.slab'))
  writeFileSync(join(folder, 'Floor.slab'), '')
  expect(await save()).toBeNull()
})

test('a page with unsaved edits closes only if the user says so', () => {
  expect(prevented(window.webContents, 'will-prevent-unload')).toBe(false)
  answers.button = 0
  expect(prevented(window.webContents, 'will-prevent-unload')).toBe(true)
})

test('a page that crashed is opened again', async () => {
  answers.button = 0
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' })
  await expect.poll(() => seen.reloaded).toBe(true)
})

test('a second instance quits without a window', async () => {
  answers.hasLock = false
  const main = join(root, 'out/main/desktop.js')
  const again = join(folder, 'again.mjs')
  writeFileSync(again, `import ${JSON.stringify(`${pathToFileURL(main)}?again`)}`)
  require(again)
  await new Promise(setImmediate)
  expect([seen.quit, seen.windows.length]).toEqual([true, 1])
})
