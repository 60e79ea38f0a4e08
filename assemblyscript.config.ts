import type { Plugin } from 'vite'

/** Build plugins that compile the WebAssembly kernels from source. */
export function webAssemblyKernels(): Plugin[] {
  return []
}
