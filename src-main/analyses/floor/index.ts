import type { FloorResult } from '@shared/kinds/floor/result'
import type { FloorCase } from '@shared/kinds/floor/schema'
import type { AnalysisContext } from '../context'

export function analyseFloor(_input: FloorCase, _context: AnalysisContext): FloorResult {
  throw new Error('The floor analysis is not built yet')
}
