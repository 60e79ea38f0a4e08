import type { SlabsResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import type { AnalysisContext } from '../context'

export function analyseSlabs(_input: SlabsCase, _context: AnalysisContext): SlabsResult {
  throw new Error('The slabs analysis is not built yet')
}
