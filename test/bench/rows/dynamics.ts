import { examples } from '@shared/examples'
import { solve } from '../../support/cases'
import { medianSeconds, seconds, type Row } from '../row'

export default [
  {
    name: 'PD-3 impact, with its diagrams, frames and ten rise times',
    unit: 's',
    atMost: 0.3,
    measure: () => medianSeconds(() => solve(examples['impact-pd3'], { fields: true })),
  },
  {
    name: 'Lift truck crossing three dowelled slabs, with error estimate, slow pass and frames',
    unit: 's',
    atMost: 10,
    async measure() {
      let result
      const value = await seconds(() => (result = solve(examples['rolling-lift-truck'], { fields: true })))
      const steps = Math.round(result.duration / result.timeStep)
      return { value, note: `one run; ${result.unknowns} unknowns, ${steps} steps` }
    },
  },
] satisfies Row[]
