import type { RollingResult } from '@shared/kinds/rolling/result'
import type { RollingCase } from '@shared/kinds/rolling/schema'
import type { AnalysisContext } from '../context'

export function analyseRolling(_input: RollingCase, _context: AnalysisContext): RollingResult {
  throw new Error('The rolling analysis is not built yet')
}
