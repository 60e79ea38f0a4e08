import type { SlabsResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import { footprintsOf } from '@shared/parts/loads'
import type { AnalysisContext } from '../context'
import { analyseWinklerPlate } from './plate'

export function analyseSlabs(input: SlabsCase, context: AnalysisContext): SlabsResult {
  if (input.ground.model !== 'winkler' || input.method !== 'plate') throw new Error('This method is not built yet')
  return analyseWinklerPlate(input, input.ground, input.loads.flatMap(footprintsOf), context)
}
