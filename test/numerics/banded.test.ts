import { expect, test } from 'vitest'
import { factoriseBand, solveBand } from '@main/numerics/banded'
import { expectNear } from '../support/near'

const [size, halfWidth] = [9, 3]
const entry = (i, j) => (i === j ? 8 : Math.abs(i - j) <= halfWidth ? Math.sin(i * j + i + j) : 0)
const bandOf = (value) =>
  Float64Array.from({ length: size * (halfWidth + 1) }, (_, at) => {
    const i = Math.floor(at / (halfWidth + 1))
    return value(i, i - halfWidth + (at % (halfWidth + 1)))
  })

test('solves a banded system', () => {
  const exact = Float64Array.from({ length: size }, (_, i) => i + 1)
  const load = exact.map((_, i) => exact.reduce((sum, value, j) => sum + entry(i, j) * value, 0))
  const band = bandOf(entry)
  expect(factoriseBand(band, halfWidth)).toBe(true)
  solveBand(band, halfWidth, load)
  load.forEach((value, i) => expectNear(value, exact[i], 1e-13))
})

test('reports a matrix that is not definite', () => {
  expect(
    factoriseBand(
      bandOf((i, j) => (i === j ? 1 : 2)),
      halfWidth,
    ),
  ).toBe(false)
})
