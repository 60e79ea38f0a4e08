import { expect, it } from 'vitest'
import { editorOf } from './editor-page'
import { openApp } from './harness'

it('checks a plate result in 3D, withdraws the check on an edit, and takes the solid model into the calculation', async () => {
  const app = await openApp({ webgl: false })
  try {
    const { part, open, type, reaches, headline } = editorOf(app.page)
    const check = async () => {
      await part('solid-run').click()
      await part('table-solidComparison').waitFor({ timeout: 90_000 })
      const cells = await part('table-solidComparison').locator('tbody tr').first().locator('td').allInnerTexts()
      return cells.slice(1).map(parseFloat)
    }
    await open('new-slabs')
    await part('tab-solid').click()
    const [plate, solid] = await check()
    expect(plate).toBe(await headline('maxDeflection'))
    expect(solid / plate).toBeGreaterThan(1.01)
    expect(await part('solid-cut').locator('.bands path').count()).toBeGreaterThan(5)

    const title = () => part('diagram-solidProfile').getAttribute('aria-label')
    const atPeak = await title()
    await part('solid-cut').click({ position: { x: 200, y: 90 } })
    await expect.poll(title).not.toBe(atPeak)
    await app.screenshot('solid-check')

    await part('solid-adopt').click()
    await expect.poll(() => headline('maxDeflection'), { timeout: 60_000 }).toBe(solid)
    await app.page.keyboard.press('Control+z')
    await reaches('solved')
    await type('section.layers[0].thickness', '220')
    await part('solid-run').waitFor()
    expect(await part('table-solidComparison').count()).toBe(0)
    expect(app.errors).toEqual([])
  } finally {
    await app.close()
  }
})
