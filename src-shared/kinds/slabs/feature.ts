import type { Problem } from '../../failure'
import type { Presentation } from '../../presentation/presentation'
import type { SlabsResult } from './result'
import type { SlabsCase } from './schema'

/** A group of optional inputs of jointed slabs, with the results that they bring. */
export interface SlabsFeature {
  problems(input: SlabsCase): Problem[]
  present(input: SlabsCase, result: SlabsResult): Partial<Presentation>
}
