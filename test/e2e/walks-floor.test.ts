import { expect, test } from 'vitest'
import { solve } from '../support/cases'
import { expectNear } from '../support/near'
import { beginWalk, languages, patient } from './walk'

test.each(languages)('a warehouse floor is designed for a 5 t truck, in %s', { timeout: patient }, async (language) => {
  const walk = await beginWalk('floor', language)
  await walk.part('new-floor').waitFor()
  await walk.look('start')
  await walk.part('new-floor').click()
  await walk.type('section.layers[0].thickness', '180')
  await walk.part('choose-truck').click()
  await walk.page.getByRole('menuitem').last().click()
  await walk.type('capacity', '5')
  await walk.look('capacity')
  await walk.part('apply-template').click()
  expect(await walk.input('loads[0].vehicle.wheelLoad').inputValue()).toBe('120')
  await walk.reaches('solved')
  await walk.expectVerdict('fails')
  await walk.look('too-thin')

  const thickness = await walk.headline('roundedThickness')
  await walk.part('use-thickness').click()
  await walk.reaches('solved')
  await walk.expectVerdict('passes')
  expect(await walk.part('use-thickness').count()).toBe(0)
  await walk.part('tab-design').click()
  for (const id of ['utilisation', 'fatigue', 'factorBySpeed', 'history'])
    await walk.part(`diagram-${id}`).locator('svg').waitFor()
  await walk.look('design')

  const required = await walk.headline('requiredThickness')
  const draft = await walk.finish(['requiredThickness'])
  expectNear(draft.section.layers[0].thickness, thickness / 1000, 1e-12)
  if (language === 'en') expectNear(required / 1000, solve(draft).requiredThickness, 1e-3)
})
