import bytes from 'virtual:kernels'
import type { Kernels, Workspace } from './kernels'
import { plainWorkspace } from './plain'

const pageBytes = 2 ** 16
const mostPages = 2 ** 16 - 1
const compiled = WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : undefined

/** A workspace with the WebAssembly SIMD kernels, or the plain ones on an engine without relaxed SIMD. */
export function fastestWorkspace(size: number): Workspace {
  const pages = Math.ceil(size / pageBytes)
  if (pages > mostPages) throw new RangeError(`A workspace of ${size} bytes is over the limit of 4 GiB`)
  if (!compiled) return plainWorkspace(size)
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages })
  const kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels
  return { kernels, numbers: new Float64Array(memory.buffer), integers: new Int32Array(memory.buffer) }
}
