import axe from 'axe-core'
import { expect } from 'vitest'

/** The component library puts menus outside the page's landmarks, and gives each dialog a `header` of its own. */
const rules = { region: { enabled: false }, 'landmark-no-duplicate-banner': { enabled: false } }

/** Runs in the page. A text may be cut short only if its whole is in a tooltip. */
function textFaults() {
  const faults = []
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode
    if (!data.trim() || !parentElement.checkVisibility({ opacityProperty: true }) || parentElement.closest('math'))
      continue
    if (/^\s*[a-z]+(\.[a-z]\w+)+\s*$|\{\w+\}|undefined|NaN|\[object/.test(data) && !/\.(slab|pdf)\s*$/.test(data))
      faults.push(`raw: ${data}`)
    const isCut = (box) =>
      box &&
      box.clientWidth > 1 &&
      box.scrollWidth > box.clientWidth + 1 &&
      /hidden|clip/.test(getComputedStyle(box).overflowX)
    if ([parentElement, parentElement.parentElement].some(isCut) && !parentElement.closest('[title]'))
      faults.push(`clipped: ${data}`)
  }
  if (document.documentElement.scrollWidth > innerWidth) faults.push('the page is wider than the window')
  return faults
}

/** Checks the screen, or the dialog on it, for accessibility, raw keys and clipped labels, and keeps a picture of it. */
export async function inspect(app, name) {
  const { page } = app
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter(({ effect }) => effect.getComputedTiming().endTime < Infinity)
        .map(({ finished }) => finished),
    ),
  )
  await app.screenshot(name)
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  const violations = await page.evaluate(
    async (options) => {
      const dialog = [...document.querySelectorAll('[aria-modal=true]')].find((each) => each.checkVisibility())
      const { violations } = await window.axe.run(dialog ?? document, options)
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))
    },
    { rules, resultTypes: ['violations'] },
  )
  expect.soft([...violations, ...(await page.evaluate(textFaults))], name).toEqual([])
}
