import { expect, test } from 'vitest'
import { expectNear } from '../support/near'
import { editorOf } from './editor-page'
import { openApp } from './harness'

const patient = 300_000

test(
  'the seven slabs show both methods, and the pressure under one slab',
  async () => {
    const app = await openApp()
    try {
      const editor = editorOf(app.page)
      await editor.open('example-seven-slabs')
      expectNear(await editor.headline('maxDeflection'), 5.52, 0.01)

      await editor.part('tab-road').click()
      await editor.part('diagram-hingeShears').locator('svg').waitFor()
      expect(await editor.part('table-comparison').innerText()).toMatch(
        /slab 1\s+3\.95\d?\smm\s+3\.4[89]\d?\smm\s+[-−]11\./,
      )
      expect(await editor.part('difference-reason').innerText()).toContain('infinite plate')

      await editor.part('tab-ground').click()
      await editor.part('ground-slab').click()
      await app.page.getByRole('option', { name: 'Slab 4' }).click()
      await editor.part('ground-surface').click()
      await app.page.locator('[data-test=surface]:not([data-drawings="0"])').waitFor()
      expect(await editor.part('equivalentModulus').innerText()).toMatch(/\d\sMN\/m³/)
      expect(app.errors).toEqual([])
    } finally {
      await app.close()
    }
  },
  patient,
)
