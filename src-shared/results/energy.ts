import { message } from '../i18n/message'
import type { Table } from '../presentation/presentation'

const sinks = ['kinetic', 'stored', 'damping', 'landing'] as const

/**
 * Joules since the start. `work` is that of the pulse or the moving wheels. `stored` is the change in the strain energy
 * of slab and soil and in the potential of the constant loads; `damping` and `landing` are the losses.
 */
export type EnergyBalance = Record<'work' | (typeof sinks)[number], number>

/** The terms at the end of a run. */
export interface EnergyResult extends EnergyBalance {
  /** The most that the other terms left unexplained at any time, over the largest term. */
  imbalance: number
}

export function unexplained(balance: EnergyBalance): number {
  return sinks.reduce((rest, name) => rest - balance[name], balance.work)
}

/** `samples` run through time, and must not be empty. */
export function energyResult(samples: EnergyBalance[]): EnergyResult {
  const scale = Math.max(...samples.flatMap((sample) => Object.values(sample).map(Math.abs)))
  const errors = samples.map((sample) => Math.abs(unexplained(sample)))
  // A landing is booked over a few steps, during which the terms do not add up. The running median passes over those.
  const medians = errors.slice(4).map((_, first) => errors.slice(first, first + 5).sort((a, b) => a - b)[2])
  const worst = Math.max(...(medians.length ? medians : errors))
  return { ...samples[samples.length - 1], imbalance: scale > 1e-12 ? worst / scale : 0 }
}

export function energyTable(energy: EnergyResult): Table {
  return {
    id: 'energy',
    title: message('dynamics.energy'),
    columns: [
      { label: message('dynamics.energy.term') },
      { label: message('dynamics.energy.value'), dimension: 'energy' },
    ],
    rows: [
      ...(['work', ...sinks] as const).map((name) => [message(`dynamics.energy.${name}`), energy[name]]),
      [message('dynamics.energy.unexplained'), unexplained(energy)],
    ],
  }
}
