import type { Draft } from '@shared/kinds/definition'
import { readInput } from './files'

/** Reads a case as it was typed. `parseCase` checks it. */
export async function readCaseFile(path: string): Promise<Draft> {
  return JSON.parse(new TextDecoder().decode(await readInput(path)))
}
