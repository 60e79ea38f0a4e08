import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  analyse,
  bandOrdering,
  conjugateGradients,
  entryIndex,
  estimateBytes,
  factorise,
  gridOrdering,
  multiply,
  PivotError,
  TripletBuilder,
} from '@main/numerics/sparse'
import { anyField, gridMatrix, plateField, randomNumbers, relativeDistance } from '../support/grid-matrix'

const randomVector = (size, seed) => Float64Array.from({ length: size }, randomNumbers(seed))

function expectSolves(matrix, ordering) {
  const exact = randomVector(matrix.size, 7)
  const factor = factorise(analyse(matrix, ordering), matrix.values)
  expect(relativeDistance(factor.solve(multiply(matrix, exact)), exact)).toBeLessThan(1e-10)
}

describe('sparse Cholesky', () => {
  const field = plateField(2, 2, 16)
  const matrix = gridMatrix(field)
  const symbolic = analyse(matrix, gridOrdering(field))
  const load = randomVector(matrix.size, 3)

  it('solves any field of grids', async () => {
    const property = fc.property(anyField, (any) => expectSolves(gridMatrix(any), gridOrdering(any)))
    await fc.assert(property, { seed: 1, numRuns: 40 })
  })

  it('solves any pattern in any order', async () => {
    const orders = fc
      .integer({ min: 1, max: 60 })
      .chain((size) => fc.shuffledSubarray([...Array(size).keys()], { minLength: size }))
    const property = fc.property(orders, fc.array(fc.tuple(fc.nat(), fc.nat()), { size: 'medium' }), (order, pairs) => {
      const size = order.length
      const builder = new TripletBuilder(size)
      for (const unknown of order) builder.add(unknown, unknown, 1)
      for (const [a, b] of pairs.map((pair) => pair.map((index) => index % size))) {
        builder.add(a, a, 1)
        builder.add(b, b, 1)
        builder.add(a, b, -1)
      }
      const cuts = new Set([0, size, ...pairs.slice(0, 20).map(([a, b]) => (a + b) % size)])
      expectSolves(builder.build(), { unknowns: Int32Array.from(order), blockStarts: Int32Array.from(cuts).sort() })
    })
    await fc.assert(property, { seed: 2, numRuns: 200 })
  })

  it('solves a band as it is numbered', () => expectSolves(matrix, bandOrdering(matrix.size)))

  it('refuses an ordering of another size', () => expect(() => analyse(matrix, bandOrdering(5))).toThrow(RangeError))

  it('names a negative pivot, will not solve with it, and recovers on new values', () => {
    const factor = factorise(symbolic, matrix.values)
    const before = factor.solve(load)
    expect(() => factor.refactor(matrix.values.with(entryIndex(matrix, 77, 77), -1))).toThrow(new PivotError(77))
    expect(() => factor.solve(load)).toThrow('not been factored')
    const after = factor.refactor(matrix.values.map((value) => value / 4)).solve(load)
    expect(after).toEqual(before.map((value) => 4 * value))
  })

  it('solves a block as it solves each load', () => {
    const factor = factorise(symbolic, matrix.values)
    const loads = Array.from({ length: 19 }, (_, seed) => randomVector(matrix.size, seed))
    factor.solveMany(loads).forEach((solution, index) => {
      expect(relativeDistance(solution, factor.solve(loads[index]))).toBeLessThan(1e-12)
    })
  })

  it('estimates its memory from the grids alone, and stops when progress throws', () => {
    const large = plateField(3, 3, 45)
    const system = gridMatrix(large)
    const plan = analyse(system, gridOrdering(large))
    expect(Math.abs(estimateBytes(large) / (plan.bytes + 12 * system.rows.length) - 1)).toBeLessThan(0.15)
    const cancel = () => {
      throw new Error('cancelled')
    }
    expect(() => factorise(plan, system.values, cancel)).toThrow('cancelled')
  })

  it('preconditions a matrix that differs in three entries to convergence in four steps', () => {
    const factor = factorise(symbolic, matrix.values)
    const changed = { ...matrix, values: matrix.values.slice() }
    for (const unknown of [5, 300, 900]) changed.values[entryIndex(matrix, unknown, unknown)] *= 10
    const problem = {
      apply: (vector, result) => multiply(changed, vector, result),
      precondition: (vector, result) => factor.solve(vector, result),
      load,
      tolerance: 1e-9,
      maxIterations: 4,
    }
    const { solution, converged } = conjugateGradients(problem)
    expect(converged).toBe(true)
    expect(relativeDistance(multiply(changed, solution), load)).toBeLessThan(1e-8)
    expect(conjugateGradients({ ...problem, start: solution }).iterations).toBe(0)
    expect(conjugateGradients({ ...problem, maxIterations: 1 }).converged).toBe(false)
  })
})
