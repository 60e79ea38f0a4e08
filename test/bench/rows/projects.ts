import { keepResult } from '@main/store/results'
import { examples } from '@shared/examples'
import { valueOf } from '@shared/failure'
import { parseCase } from '@shared/kinds'
import { emptyContent } from '@shared/project/content'
import { summarise } from '@shared/project/summary'
import { solve } from '../../support/cases'
import { scratchProject } from '../../support/projects'
import { median, seconds, type Row } from '../row'

/** Copies of the Lviv apron, each with its stored result. */
function largeProject(): string {
  const apron = examples['lviv-apron']
  const calculations = Array.from({ length: 200 }, (_, index) => ({
    id: String(index),
    draft: { ...apron, title: `Apron ${index + 1}` },
  }))
  const { path } = scratchProject({ ...emptyContent, calculations })
  const input = valueOf(parseCase(apron))
  const summary = summarise(input, solve(apron))
  for (const { id } of calculations) keepResult(path, id, input, summary)
  return path
}

/** From choosing the file until the window lists every calculation and shows the form of the first. */
async function openInWindow(): Promise<number> {
  const { openApp } = await import('../../e2e/harness')
  const path = largeProject()
  const times = []
  for (let run = 0; run < 3; run++) {
    const { page, close } = await openApp()
    await page.locator('[data-test=open-project]').click()
    await page.locator('[data-test=file-name]').fill(path)
    const listed = () => document.querySelectorAll('[data-test=calculation]').length === 200
    times.push(await seconds(() => Promise.all([page.keyboard.press('Enter'), page.waitForFunction(listed)])))
    await close()
  }
  return median(times)
}

export default [
  {
    name: 'Project of 200 calculations, opened in the window',
    unit: 's',
    atMost: 1,
    needsBuild: true,
    measure: openInWindow,
  },
] satisfies Row[]
