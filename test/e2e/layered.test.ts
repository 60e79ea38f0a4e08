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

test(
  'the road template leads from a new calculation to envelopes and a verdict',
  async () => {
    const app = await openApp()
    try {
      const editor = editorOf(app.page)
      await editor.open('new-slabs')
      await editor.part('road-template').click()
      await editor.part('road-slab').click()
      await app.page.getByRole('option', { name: '1П 30.18' }).click()
      await editor.type('rows', '1')
      await editor.part('road-dialog').getByText('Reduce the track').waitFor()
      expect(await editor.part('build-road').isDisabled()).toBe(true)
      await editor.type('track', '1.2')
      await editor.type('count', '2')
      await editor.part('build-road').click()

      await editor.part('tab-envelopes').click({ timeout: patient })
      await editor.part('diagram-shearEnvelope').locator('svg').waitFor()
      expect(await editor.part('table-pinEnvelope').locator('tbody tr').count()).toBe(2)
      expect(await editor.part('verdict').innerText()).toMatch(/\d\s?%/)
      expect(app.errors).toEqual([])
    } finally {
      await app.close()
    }
  },
  patient,
)
