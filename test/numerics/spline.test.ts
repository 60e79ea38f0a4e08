import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { breaksWithin, compositeRule, gaussLegendre } from '@main/numerics/quadrature'
import { SplineBasis } from '@main/numerics/spline'
import { expectNear } from '../support/near'

const total = (values) => values.reduce((sum, value) => sum + value, 0)
const apply = ({ first, values }, coefficients) => total(values.map((value, a) => value * coefficients[first + a]))

test.each([1, 2, 5, 16, 64])('%i Gauss points integrate the highest power that they should', (count) => {
  const { points, weights } = compositeRule([0, 0.5, 2], gaussLegendre(count))
  expectNear(total(points.map((x, index) => weights[index] * x ** (2 * count - 1))), 4 ** count / (2 * count), 1e-12)
})

test('breaks are sorted, distinct and inside', () => {
  expect(breaksWithin(0, 3, [2, 5, 0], [1, 2])).toEqual([0, 1, 2, 3])
})

test('splines on any breaks hold a parabola with its derivatives and integrals', async () => {
  const widths = fc.array(fc.double({ min: 0.1, max: 2, noNaN: true }), { minLength: 1, maxLength: 8 })
  const property = fc.property(
    widths,
    fc.integer({ min: 2, max: 5 }),
    fc.double({ min: 0, max: 1, noNaN: true }),
    (steps, degree, share) => {
      const breaks = steps.reduce((list, step) => [...list, list.at(-1) + step], [1])
      const basis = new SplineBasis(breaks, degree)
      // Marsden's identity: the coefficients of x² are the mean products of pairs of a function's inner knots.
      const coefficients = Array.from({ length: basis.size }, (_, index) => {
        const knots = Array.from(
          { length: degree },
          (_, k) => breaks[Math.min(Math.max(index + 1 + k - degree, 0), steps.length)],
        )
        return (total(knots) ** 2 - total(knots.map((knot) => knot ** 2))) / (degree * (degree - 1))
      })
      const end = breaks.at(-1)
      const x = 1 + share * (end - 1)
      ;[x * x, 2 * x, 2].forEach((value, order) => expectNear(apply(basis.at(x, order), coefficients), value, 1e-9))
      expectNear(apply(basis.integral(x, end), coefficients), (end ** 3 - x ** 3) / 3, 1e-9, { absolute: 1e-11 })
      expectNear(apply(basis.integral(1, x, 2), coefficients), 2 * (x - 1), 1e-9, { absolute: 1e-10 })
      expectNear(total(basis.products([0, 0])[0]), end - 1, 1e-12)
    },
  )
  await fc.assert(property, { seed: 1 })
})
