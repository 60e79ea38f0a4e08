import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Plugin } from 'vite'

const moduleName = 'virtual:kernels'
const sources = fileURLToPath(new URL('src-main/numerics/kernels/assembly', import.meta.url))
const cache = fileURLToPath(new URL('node_modules/.cache/kernels', import.meta.url))
const flags = ['-O3', '--noAssert', '--runtime', 'stub', '--importMemory', '--enable', 'simd,relaxed-simd']

/** The compiled kernels, cached under a digest of the sources, the flags and the compiler's version. */
async function compile(files: string[]): Promise<Buffer> {
  const { version } = createRequire(import.meta.url)('assemblyscript/package.json')
  const inputs = [version, flags, files.map((file) => readFileSync(file, 'utf8'))]
  const binary = join(cache, `${createHash('sha256').update(JSON.stringify(inputs)).digest('hex')}.wasm`)
  if (!existsSync(binary)) {
    const { main } = await import('assemblyscript/asc')
    const unfinished = join(cache, `${randomUUID()}.wasm`)
    mkdirSync(cache, { recursive: true })
    const { error, stderr } = await main([relative('.', join(sources, 'index.ts')), ...flags, '--outFile', unfinished])
    if (error) throw new Error(`The kernels do not compile:\n${stderr.toString()}`)
    renameSync(unfinished, binary)
  }
  return readFileSync(binary)
}

/** Build plugins that compile the WebAssembly kernels from source and inline their bytes. */
export function webAssemblyKernels(): Plugin[] {
  const plugin: Plugin = {
    name: 'kernels',
    resolveId: (id) => (id === moduleName ? `\0${moduleName}` : undefined),
    async load(id) {
      if (id !== `\0${moduleName}`) return
      const files = readdirSync(sources).map((name) => join(sources, name))
      for (const file of files) this.addWatchFile(file)
      return `export default new Uint8Array([${(await compile(files)).join()}])`
    },
  }
  return [plugin]
}
