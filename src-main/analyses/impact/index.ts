import type { ImpactResult } from '@shared/kinds/impact/result'
import type { ImpactCase } from '@shared/kinds/impact/schema'
import type { AnalysisContext } from '../context'

export function analyseImpact(_input: ImpactCase, _context: AnalysisContext): ImpactResult {
  throw new Error('The impact analysis is not built yet')
}
