import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Gives a test run one folder for all its scratch folders, and removes it afterwards. */
export default function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'slabwright-tests-'))
  process.env.SLABWRIGHT_SCRATCH = folder
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}
