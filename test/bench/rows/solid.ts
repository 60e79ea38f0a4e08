import { examples } from '@shared/examples'
import { solve } from '../../support/cases'
import { seconds, type Row } from '../row'

export default [
  {
    name: 'Layered Lviv apron under the A380, solid model',
    unit: 's',
    atMost: 60,
    gigabytesAtMost: 2.5,
    async measure() {
      let summary
      const value = await seconds(
        () => ({ summary } = solve({ ...examples['lviv-layers'], search: undefined, method: 'solid' })),
      )
      return {
        value,
        note: `one run; ${summary.unknowns} unknowns, error estimate ${(100 * summary.errorEstimate).toFixed(1)} %`,
      }
    },
  },
] satisfies Row[]
