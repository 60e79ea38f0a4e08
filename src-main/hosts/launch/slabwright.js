#!/usr/bin/env node
// The files of this folder are plain JavaScript with no dependencies, so that Node 20 runs them in a fresh clone.
import { prepareCheckout } from './checkout.js'
import { followParent, restartUnder, suitableNode } from './runtime.js'

try {
  const restarted = process.env.SLABWRIGHT_PARENT === String(process.ppid)
  if (restarted) followParent()
  else await prepareCheckout()
  const node = suitableNode()
  if (restarted || node === process.execPath) await import('../../../out/main/cli.js')
  else restartUnder(node)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
