import { editorOf } from '../../e2e/editor-page'
import { openApp } from '../../e2e/harness'
import type { Measurement, Row } from '../row'

const warmUpEdits = 200

/** Types one thickness after another, each when the last one's result has been drawn. Runs in the page. */
async function editThickness([first, count]) {
  const input = document.querySelector('input[data-path="section.layers[0].thickness"]')
  const editor = document.querySelector('[data-test=editor]')
  for (let edit = first; edit < first + count; edit++) {
    input.value = String(200 + edit / 10)
    input.dispatchEvent(new Event('input'))
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))
    do await new Promise(requestAnimationFrame)
    while (editor.dataset.stale === 'true')
  }
}

function countGraphicsBuffers() {
  const context = WebGL2RenderingContext.prototype
  window.graphicsBuffers = 0
  for (const [name, change] of Object.entries({
    createBuffer: 1,
    deleteBuffer: -1,
    createTexture: 1,
    deleteTexture: -1,
  })) {
    const original = context[name]
    context[name] = function (...given) {
      window.graphicsBuffers += change
      return original.apply(this, given)
    }
  }
}

async function memoryGrowth(tab: string): Promise<Measurement> {
  const app = await openApp()
  try {
    const { page } = app
    const editor = editorOf(page)
    const tools = await page.context().newCDPSession(page)
    await page.evaluate(countGraphicsBuffers)
    await editor.open('new-slabs')
    await editor.part(`tab-${tab}`).click()
    const after = async (first, count) => {
      await page.evaluate(editThickness, [first, count])
      await editor.reaches('solved')
      await tools.send('HeapProfiler.collectGarbage')
      const { usedSize, backingStorageSize } = await tools.send('Runtime.getHeapUsage')
      return { megabytes: (usedSize + backingStorageSize) / 1e6, buffers: await page.evaluate('graphicsBuffers') }
    }
    const [start, end] = [await after(1, warmUpEdits), await after(1 + warmUpEdits, 1000)]
    const note = `from ${start.megabytes.toFixed(1)} MB; WebGL buffers and textures ${start.buffers} to ${end.buffers}`
    return { value: end.megabytes - start.megabytes, note }
  } finally {
    await app.close()
  }
}

export default [
  {
    name: 'Window memory gained over 1,000 edits, 3D view',
    unit: 'MB',
    atMost: 5,
    needsBuild: true,
    measure: () => memoryGrowth('surface'),
  },
] satisfies Row[]
