import { z } from 'zod'
import { flag, interval, measure, named, wholeNumber } from '../../../schema/fields'

export const layeredFields = {
  cells: named('cells', z.tuple([wholeNumber('cellsX', 1, 200), wholeNumber('cellsY', 1, 200)])).optional(),
  rigidSlabs: flag('rigidSlabs').default(false),
  roll: named(
    'roll',
    z.strictObject({
      x: interval('rollRange', true).optional(),
      step: measure('rollStep', 'length', { min: 0.01, max: 50, typical: 0.5 }).optional(),
    }),
  ).optional(),
}
