import { message, type Message } from '@shared/i18n/message'
import type { EnergyResult } from '@shared/results/energy'
import { quantity } from '@shared/units/dimensions'

const mostImbalance = 0.02

export function energyWarnings({ imbalance }: EnergyResult): Message[] {
  return imbalance > mostImbalance
    ? [message('warning.energyImbalance', { imbalance: quantity(imbalance, 'percent') })]
    : []
}
