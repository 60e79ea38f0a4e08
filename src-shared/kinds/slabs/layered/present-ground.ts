import { message } from '../../../i18n/message'
import type { Figure, Presentation } from '../../../presentation/presentation'
import type { SlabsResult } from '../result'
import type { SlabsCase } from '../schema'

export function presentGround({ ground }: SlabsCase, result: SlabsResult): Partial<Presentation> {
  if (ground.model !== 'layered') return {}
  const moduli = (['equivalentModulus', 'settlementModulus'] as const).flatMap((id): Figure[] => {
    const value = result[id]
    return value
      ? [
          {
            id,
            label: message(`layered.${id}`),
            value,
            dimension: 'subgradeModulus',
            note: message(`layered.${id}.note`),
          },
        ]
      : []
  })
  return {
    selfChecks: moduli,
    assumptions: [message('layered.assume.layers'), ...(ground.bedding ? [message('layered.assume.bedding')] : [])],
    sources: ['source.kozunova'],
  }
}
