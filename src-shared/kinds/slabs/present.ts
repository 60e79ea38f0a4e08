import type { Presentation } from '../../presentation/presentation'
import type { SlabsResult } from './result'
import type { SlabsCase } from './schema'

export function presentResponse(_input: SlabsCase, _result: SlabsResult): Partial<Presentation> {
  return {}
}
