import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { editorOf } from './editor-page'
import { openApp } from './harness'

const thickness = 'section.layers[0].thickness'
const patient = { timeout: 30_000 }

test('a thinner Lviv apron deflects more, in the number and in the rendered mesh', async () => {
  const app = await openApp()
  try {
    const editor = editorOf(app.page)
    await editor.open('example-lviv-apron')
    await editor.part('tab-surface').click()
    const canvas = app.page.locator('[data-test=surface]:not([data-drawings="0"])')
    const picture = () => canvas.evaluate((element) => element.toDataURL())
    const [deflection, mesh] = [await editor.headline('maxDeflection'), await picture()]
    expect(mesh.length).toBeGreaterThan(20_000)

    await editor.type(thickness, '50 см')
    await editor.reaches('solved')
    expect(await editor.input(thickness).inputValue()).toBe('500')
    expect(await editor.headline('maxDeflection')).toBeGreaterThan(1.05 * deflection)
    await expect.poll(async () => (await picture()) !== mesh, patient).toBe(true)
    expect(await editor.part('status').innerText()).toMatch(/Solved in.*Mesh error.*Load = reaction/s)

    await canvas.hover()
    await expect.poll(() => editor.part('readout').innerText(), patient).toMatch(/^[\d.]+\smm · x = /)
    expect(app.errors).toEqual([])
  } finally {
    await app.close()
  }
})

describe('a single slab, without WebGL', () => {
  let app, page, editor
  beforeAll(async () => {
    app = await openApp({ webgl: false })
    page = app.page
    editor = editorOf(page)
    await editor.open('new-slabs')
  })
  afterAll(async () => {
    await app.close()
    expect(app.errors).toEqual([])
  })

  async function drag(from, to) {
    await page.mouse.move(from.x, from.y)
    await page.mouse.down()
    await page.mouse.move(to.x, to.y, { steps: 4 })
    await page.mouse.up()
    await editor.reaches('solved')
  }

  async function wheelCentre() {
    const { x, y, width, height } = await page.locator('[data-item="loads[0]"]').boundingBox()
    return { x: x + width / 2, y: y + height / 2 }
  }

  test('3D says what it lacks, and the other views work', async () => {
    const views = { surface: 'no-webgl', tables: 'table-layers', layers: 'cross-section', plan: 'legend' }
    for (const [tab, content] of Object.entries(views)) {
      await editor.part(`tab-${tab}`).click()
      await editor.part(content).waitFor()
    }
    expect(await editor.part('contours').locator('path').count()).toBeGreaterThan(5)
  })

  test('bad input is kept and marked at its field, even folded, and the result goes stale', async () => {
    await editor.type(thickness, '180 kN')
    await editor.reaches('failed')
    expect(await editor.input(thickness).inputValue()).toBe('180 kN')
    expect(await editor.input(thickness).getAttribute('aria-invalid')).toBe('true')
    expect(await page.locator('.field-problem').innerText()).toContain('wrong dimension')
    await editor.part('stale').waitFor()

    await page.getByRole('button', { name: /^Section \d/ }).click()
    expect(await editor.input(thickness).count()).toBe(0)
    await editor
      .part('problems')
      .getByRole('button', { name: /Thickness/ })
      .click()
    await page.locator(`[data-path="${thickness}"]:focus`).fill('7 in')
    await page.keyboard.press('Enter')
    await editor.reaches('solved')
    expect(await editor.input(thickness).inputValue()).toBe('177.8')
  })

  test('a burst of edits never shows an older result over a newer one', async () => {
    await editor.part('headline-maxDeflection').evaluate((element) => {
      window.shown = [parseFloat(element.textContent)]
      const observer = new MutationObserver(() => window.shown.push(parseFloat(element.textContent)))
      observer.observe(element, { subtree: true, childList: true, characterData: true })
    })
    for (let step = 1; step <= 12; step++) {
      await editor.type('loads[0].force', String(50 * 1.25 ** step))
      await page.waitForTimeout(step % 4 ? 0 : 180)
    }
    await editor.reaches('solved')
    const shown = await page.evaluate(() => window.shown)
    // Each edit adds about a fifth; refining a preview changes far less.
    expect(shown.filter((value, index) => value < 0.95 * shown[index - 1])).toEqual([])
    expect(shown.length).toBeGreaterThan(2)
    expect(shown.at(-1)).toBeGreaterThan(8 * shown[0])
  })

  test('a dragged wheel stops at the edge, and the arrows move it on', async () => {
    await editor.type('loads[0].force', '50')
    await editor.reaches('solved')
    const interior = await editor.headline('maxDeflection')
    const centre = await wheelCentre()
    await drag(centre, { x: centre.x + 320, y: centre.y })
    const radius = Math.sqrt(50e3 / 0.7e6 / Math.PI)
    expect(Number(await editor.input('loads[0].x').inputValue())).toBeCloseTo(6 - radius, 4)
    expect(await editor.headline('maxDeflection')).toBeGreaterThan(1.5 * interior)
    await page.keyboard.press('Shift+ArrowDown')
    expect(await editor.input('loads[0].y').inputValue()).toBe('2')
  })

  test('the tables are exported', async () => {
    await editor.reaches('solved')
    const path = join(app.data, 'tables.csv')
    await editor.part('tab-tables').click()
    await editor.part('export-tables').click()
    await editor.part('export-csv').click()
    await app.chooseFile(path)
    await expect.poll(() => readFileSync(path, 'utf8'), patient).toContain('Largest deflection')
    await editor.part('tab-plan').click()
  })

  test('a weak zone drawn under the wheel lets it sink', async () => {
    await editor.reaches('solved')
    const before = await editor.headline('maxDeflection')
    const { x, y } = await wheelCentre()
    await editor.part('tool-zones').click()
    await drag({ x: x - 90, y: y - 70 }, { x: x + 10, y: y + 70 })
    expect(await editor.input('ground.zones[0].modulus').inputValue()).toBe('25')
    expect(await editor.headline('maxDeflection')).toBeGreaterThan(1.1 * before)
  })

  test('the diagram follows a drawn section line and is saved as a picture', async () => {
    const { x, y } = await wheelCentre()
    await editor.part('tool-section').click()
    await drag({ x: x - 100, y: y + 60 }, { x: x - 98, y: y - 150 })
    await editor.part('tab-diagrams').click()
    await editor.part('diagram-section.deflection').getByText('Deflection, mm').waitFor()
    const ends = await Promise.all(['A, x', 'B, x'].map((name) => page.getByLabel(name, { exact: true }).inputValue()))
    expect(ends[0]).toBe(ends[1])

    const path = join(app.data, 'section.png')
    await editor.part('save-picture').first().click()
    await app.chooseFile(path)
    await expect.poll(() => readFileSync(path).length, patient).toBeGreaterThan(10_000)
    expect(readFileSync(path).toString('latin1', 1, 4)).toBe('PNG')
  })
})
