import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { readProject } from '@main/store/project'
import { alias } from '../../aliases.config'
import { root } from '../support/host'
import { scratchProject } from '../support/projects'

async function buildSaver() {
  const outDir = join(root, 'test-results', 'endless-saver')
  const ssr = { external: ['better-sqlite3'], noExternal: true }
  const entry = join(import.meta.dirname, 'endless-saver.ts')
  await build({ configFile: false, logLevel: 'error', resolve: { alias }, ssr, build: { ssr: entry, outDir } })
  return join(outDir, 'endless-saver.js')
}

/** Returns the number of the last edit that the killed process acknowledged. */
async function killWhileSaving(script, path, milliseconds) {
  const child = spawn(process.execPath, [script, path], { stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(child, 'close')
  let output = ''
  child.stdout.on('data', (text) => (output += text))
  await Promise.race([once(child.stdout, 'data'), closed])
  await sleep(milliseconds)
  expect(child.kill('SIGKILL'), 'the process was still saving').toBe(true)
  await closed
  return Number(output.trim().split('\n').at(-1))
}

test('after each of 50 kills during saves, every acknowledged edit is whole in a sound file', async () => {
  const script = await buildSaver()
  const { path } = scratchProject()
  let cutShort = 0
  for (let kill = 0; kill < 50; kill++) {
    const acknowledged = await killWhileSaving(script, path, 30 * Math.random())
    if (existsSync(`${path}-journal`)) cutShort++
    const { titleBlock, calculations } = readProject(path).content
    const number = Number(titleBlock.object)
    expect([acknowledged, acknowledged + 1]).toContain(number)
    const draft = { kind: 'slabs', number, filling: `${number} `.repeat(2000 * (1 + (number % 7))) }
    expect(calculations.map((calculation) => calculation.draft)).toEqual([draft, draft])
  }
  expect(cutShort, 'kills that fell inside a transaction').toBeGreaterThan(0)
})
