import { afterAll, beforeAll, expect, test } from 'vitest'
import { examples } from '@shared/examples'
import { solve } from '../support/cases'
import { expectNear } from '../support/near'
import { openApp } from './harness'

let app
beforeAll(async () => (app = await openApp({ webgl: false })))
afterAll(() => app.close())

const named = (name) => app.page.locator(`[data-test="${name}"]`)
const solved = () => app.page.locator('[data-test=editor][data-state=solved]').waitFor()
const millimetres = async (id) => Number(/([\d.]+)\smm\s*$/m.exec(await named(`headline-${id}`).innerText())?.[1])

async function enter(path, text) {
  const input = app.page.locator(`input[data-path="${path}"]`)
  await input.fill(text)
  await input.press('Enter')
  await solved()
}

test('the forklift example leads to a required thickness that passes when it is entered', async () => {
  await named('example-floor-forklift').click()
  await solved()
  const first = await millimetres('requiredThickness')
  expectNear(first, 1000 * solve(examples['floor-forklift']).requiredThickness, 1e-3)
  expect(await named('verdict').innerText()).toMatch(/passes/i)

  await enter('loads[0].vehicle.wheelLoad', '120')
  await expect.poll(() => millimetres('requiredThickness'), { timeout: 30_000 }).toBeGreaterThan(first + 20)
  expect(await named('verdict').innerText()).toMatch(/fails/i)

  await enter('section.layers[0].thickness', String(await millimetres('roundedThickness')))
  await expect.poll(() => named('verdict').innerText(), { timeout: 30_000 }).toMatch(/passes/i)
  await solved()

  await named('tab-design').click()
  for (const id of ['utilisation', 'fatigue', 'factorBySpeed', 'history']) {
    await named(`diagram-${id}`).waitFor({ state: 'attached' })
  }
  expect(app.errors).toEqual([])
})
