import { expect, test } from 'vitest'
import { editorOf } from './editor-page'
import { openApp } from './harness'

test('an aircraft is picked, its worst position is found, and a thicker slab turns the verdict', async () => {
  const app = await openApp()
  try {
    const editor = editorOf(app.page)
    await editor.open('new-slabs')
    await editor.part('apron-template').click()
    await app.page.getByRole('menuitem', { name: 'B737-800' }).click()
    await editor.type('section.layers[0].thickness', '250')
    await editor.reaches('solved')
    const worst = await editor.headline('worst.bottomStress')
    expect(worst).toBeGreaterThan(3.73)
    expect(await editor.part('verdict').innerText()).toMatch(/fails.*underside/is)

    await editor.part('tab-design').click()
    await editor.part('go-to-worst').click()
    await editor.reaches('solved')
    await expect.poll(async () => Math.abs((await editor.headline('bottomStress')) / worst - 1)).toBeLessThan(0.01)

    await editor.type('section.layers[0].thickness', '450')
    await editor.reaches('solved')
    expect(await editor.part('verdict').innerText()).toMatch(/passes/i)
    expect(app.errors).toEqual([])
  } finally {
    await app.close()
  }
})
