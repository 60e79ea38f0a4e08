import { examples } from '@shared/examples'
import { solve } from '../../support/cases'
import { seconds, type Row } from '../row'

const layers = [
  { thickness: 0.45, modulus: 36e9, poisson: 0.2, density: 2400 },
  { thickness: 0.3, modulus: 30e9, poisson: 0.2, density: 2400 },
  { thickness: 0.15, modulus: 17e9, poisson: 0.3, density: 2100 },
]

export default [
  {
    name: 'Layered Lviv apron under the A380, solid model',
    unit: 's',
    atMost: 60,
    gigabytesAtMost: 2.5,
    async measure() {
      let summary
      const value = await seconds(
        () => ({ summary } = solve({ ...examples['lviv-apron'], section: { layers }, method: 'solid' })),
      )
      return {
        value,
        note: `one run; ${summary.unknowns} unknowns, error estimate ${(100 * summary.errorEstimate).toFixed(1)} %`,
      }
    },
  },
] satisfies Row[]
