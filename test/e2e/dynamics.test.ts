import { afterEach, expect, test } from 'vitest'
import { editorOf } from './editor-page'
import { openApp } from './harness'

let app
afterEach(async () => {
  const { errors } = app
  await app.close()
  expect(errors).toEqual([])
})

const patiently = { timeout: 30_000 }

/** Plays, pauses and scrubs to the end. `drawing` reads something that changes when the picture does. */
async function play({ part }, drawing) {
  const frame = async () => Number(await part('time').getAttribute('data-frame'))
  const [firstFrame, firstDrawing] = [await frame(), await drawing()]
  await part('play').click()
  await expect.poll(frame, patiently).not.toBe(firstFrame)
  await expect.poll(drawing, patiently).not.toBe(firstDrawing)
  await part('play').click()
  const paused = await frame()
  await app.page.waitForTimeout(200)
  expect(await frame()).toBe(paused)

  const slider = part('time-slider').getByRole('slider')
  await slider.press('End')
  await expect.poll(frame, patiently).toBe(Number(await slider.getAttribute('aria-valuemax')))
}

test('the impact animation plays and shows the gap; the form derives the beam and the pulse', async () => {
  app = await openApp()
  const editor = editorOf(app.page)
  const { part, input, headline } = editor
  await editor.open('example-impact-pd3')
  expect(await headline('hoggingFactor')).toBe(1.251)
  await play(editor, () => part('beam').locator('polygon.slab').getAttribute('points'))
  expect(await part('time').innerText()).toMatch(/0\.06/)
  expect(await part('gap').innerText()).toMatch(/4\.1\d*\smm/)

  await part('by-slab').click()
  await editor.type('slab.width', '1')
  await editor.type('slab.thickness', '100')
  await editor.type('slab.modulus', '18000')
  await expect.poll(() => part('derived-beam').innerText()).toMatch(/1500\skN·m².*250\skg\/m/)
  await part('by-wheel').click()
  expect(await input('pulse.contactLength').inputValue()).toBe('0.3')
  await editor.reaches('solved')
  expect(Math.abs((await headline('maxDeflection')) - 6.18)).toBeLessThan(0.02)
})

test('the 3D view plays a pass, and the vehicle can give way to a pulse', async () => {
  app = await openApp({ language: 'ru' })
  const editor = editorOf(app.page)
  const { part } = editor
  await editor.open('new-rolling')
  await part('tab-animation').click()
  await play(editor, () => part('surface').getAttribute('data-drawings'))

  await part('by-pulse').click()
  await part('tab-diagrams').click()
  await part('diagram-pulse').waitFor({ state: 'attached', ...patiently })
})
