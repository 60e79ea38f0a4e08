declare module 'virtual:kernels' {
  /** The WebAssembly module that `assemblyscript.config.ts` compiles from ./assembly. */
  const bytes: Uint8Array<ArrayBuffer>
  export default bytes
}
