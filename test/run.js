// `npm test`: installs and builds what is missing, then runs every check. Arguments choose test files and skip the rest.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { prepareCheckout } from '../src-main/hosts/launch/checkout.js'
import { suitableNode } from '../src-main/hosts/launch/runtime.js'
import { root } from '../src-main/hosts/launch/sources.js'
import { findBrowser } from './support/find-browser.js'

const installLines = {
  win32: 'winget install Google.Chrome',
  darwin: 'brew install --cask google-chrome',
  linux: 'sudo apt-get install chromium',
}

function requireBrowser() {
  if (!findBrowser() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
    spawnSync('apt-get', ['update', '-qq'], options)
    spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'], options)
  }
  if (findBrowser()) return
  const line = installLines[process.platform] ?? installLines.linux
  throw new Error(`The browser tests need Chrome, Edge or Chromium. Install one with:\n  ${line}`)
}

async function passes(script, ...args) {
  const node = suitableNode()
  const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: join(root, 'out', 'no-electron') }
  const pathName = Object.keys(env).find((name) => name.toUpperCase() === 'PATH')
  // The install tests use the machine's own Node, which npm has hidden behind the packaged one.
  env.SLABWRIGHT_MACHINE_NODE ??= process.env.npm_node_execpath ?? process.execPath
  env[pathName] = dirname(node) + delimiter + env[pathName]
  const child = spawn(node, [join(root, 'node_modules', script), ...args], { cwd: root, env, stdio: 'inherit' })
  const [status] = await once(child, 'exit')
  return status === 0
}

async function staticChecks() {
  const outcomes = await Promise.all([
    passes('eslint/bin/eslint.js', '.'),
    passes('vue-tsc/bin/vue-tsc.js', '--noEmit'),
    passes('prettier/bin/prettier.cjs', '--check', '--log-level', 'warn', '.'),
  ])
  return { passed: outcomes.filter(Boolean).length, failed: outcomes.filter((passed) => !passed).length }
}

/** A file that fails to load, or an error outside any test, counts as a failure too. */
async function tests(filters) {
  const report = join(root, 'test-results', 'tests.json')
  rmSync(report, { force: true })
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
  const passed = await passes('vitest/vitest.mjs', 'run', ...reporters, ...filters)
  const { numPassedTests = 0, numFailedTests = 0 } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {}
  return { passed: numPassedTests, failed: Math.max(numFailedTests, passed ? 0 : 1) }
}

const filters = process.argv.slice(2)
const counts = []
try {
  await prepareCheckout()
  requireBrowser()
  if (!filters.length) counts.push(await staticChecks())
  counts.push(await tests(filters))
} catch (error) {
  console.error(error.message)
  counts.push({ passed: 0, failed: 1 })
}
const total = (key) => counts.reduce((sum, count) => sum + count[key], 0)
console.log(`${total('passed')} passed, ${total('failed')} failed`)
process.exitCode = total('failed') ? 1 : 0
