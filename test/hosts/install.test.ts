import { exec, execFile, spawn } from 'node:child_process'
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { launchBrowser } from '../e2e/harness'
import { addressOf, isolatedEnvironment, machineNode, root, scratchFolder } from '../support/host'

const timeout = 480_000

/** A user's shell: the machine's own Node, and nothing that `npm test` or the test runner has added. */
function usersEnvironment() {
  const added =
    /^(npm_(package|lifecycle|command|execpath|node_execpath|config_(local_prefix|allow_scripts))|init_cwd|node$|node_env|vitest|path$)/i
  const inherited = Object.entries(isolatedEnvironment()).filter(([name]) => !added.test(name))
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'))
  return { ...Object.fromEntries(inherited), PATH: [dirname(machineNode), ...folders].join(delimiter) }
}

const shell = async (command, cwd) => (await promisify(exec)(command, { cwd, env: usersEnvironment() })).stdout

/** The checkout's files as they stand, without what is installed or built. */
function copyOfSources() {
  const folder = scratchFolder()
  const leftOut = ['.git', 'node_modules', 'out', 'dist', 'test-results'].map((name) => join(root, name))
  cpSync(root, folder, { recursive: true, filter: (path) => !leftOut.includes(path) })
  return folder
}

async function install(source) {
  const prefix = scratchFolder()
  await shell(`npm install --global --prefix "${prefix}" --prefer-offline --no-audit --no-fund "${source}"`, prefix)
  const folder = ['lib/node_modules', 'node_modules'].map((it) => join(prefix, it, 'slabwright')).find(existsSync)
  const bin = join(folder, JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin.slabwright)
  expect(await shell(`"${join(prefix, process.platform === 'win32' ? '' : 'bin', 'slabwright')}" --version`)).toMatch(
    /^\d/,
  )
  return { bin, example: join(folder, 'resources/examples/dowelled-joint.json'), cwd: prefix }
}

async function expectWorking({ bin, example, cwd }) {
  const options = { cwd, env: usersEnvironment() }
  const slabwright = async (...args) => (await promisify(execFile)(machineNode, [bin, ...args], options)).stdout
  expect(JSON.parse(await slabwright('run', example, '--json')).summary.maxDeflection).toBeGreaterThan(0)
  await slabwright('report', example, '--out', 'report.pdf', '--lang', 'ru')
  expect(readFileSync(join(cwd, 'report.pdf'), 'latin1')).toMatch(/^%PDF/)
  expect(await slabwright('verify', 'slabs-corner')).toContain('1 passed')

  const host = spawn(machineNode, [bin, '--no-window'], options)
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    await page.goto((await addressOf(host)).address)
    await page.locator('[data-test=example-dowelled-joint]').click()
    await page.locator('[data-test=editor][data-state=solved]').waitFor({ timeout: 90_000 })
    await page.locator('[data-test=save-state][data-state=saved]').waitFor()
  } finally {
    host.kill()
    await browser.close()
  }
}

test.concurrent('installed from a tarball, the program runs, reports and opens', { timeout }, async () => {
  const folder = scratchFolder()
  const [{ filename }] = JSON.parse(await shell(`npm pack --json --pack-destination "${folder}"`, root))
  await expectWorking(await install(join(folder, filename)))
})

test.concurrent('installed from a git address, the program runs, reports and opens', { timeout }, async () => {
  const folder = copyOfSources()
  const identity = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false'
  await shell(`git init -q && git add -A && git ${identity} commit -q -m sources`, folder)
  await expectWorking(await install(`git+${pathToFileURL(folder)}`))
})
