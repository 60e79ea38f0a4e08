import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { smallCases } from '../support/moving-cases'
import { expectNear } from '../support/near'
import { anyChanges, changed, rangeEnds, resultOrRefusal } from '../support/variants'

function expectEquilibrium({ interiorCheck, positions = {} }) {
  const placements = Object.values(positions).flatMap((position) => position.placements ?? [])
  for (const { totalLoad, totalReaction } of [interiorCheck, ...placements]) expectNear(totalReaction, totalLoad, 1e-3)
}

function expectBalanceOrWarning({ energy, warnings }) {
  const warned = warnings.some(({ code }) => code === 'warning.energyImbalance')
  expect(warned).toBe(energy.imbalance > 0.02)
}

/** A full solution far from the usual is slow, so the range ends are previews unless `solved` is set. */
describe.each([
  { name: 'interior', check: expectEquilibrium, solved: true, runs: 30, reach: 1e3 },
  { name: 'corner', check: expectEquilibrium, runs: 4 },
  { name: 'beam', check: expectBalanceOrWarning, runs: 4 },
  { name: 'slab', check: expectBalanceOrWarning, runs: 4 },
  { name: 'pass', check: expectBalanceOrWarning, runs: 12 },
  { name: 'blow', check: expectBalanceOrWarning, runs: 12 },
])('the small case $name', ({ name, check, solved, runs, reach = 4 }) => {
  const base = smallCases[name]

  test('is solved or clearly refused with each number at each end of its range', () => {
    const results = rangeEnds(base).map((changes) => resultOrRefusal(changed(base, changes), { preview: !solved }))
    expect(results.filter(Boolean).length).toBeGreaterThan(results.length / 2)
    if (base.kind === 'floor') results.filter(Boolean).forEach(check)
  })

  test('balances, or is clearly refused, with several numbers changed at once', async () => {
    const property = fc.property(anyChanges(base, reach), (changes) => {
      const result = resultOrRefusal(changed(base, changes))
      fc.pre(result !== undefined)
      check(result)
    })
    await fc.assert(property, { seed: 4, numRuns: runs, endOnFailure: true })
  })
})
