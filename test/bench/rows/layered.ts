import { examples } from '@shared/examples'
import { references, solve } from '../../support/cases'
import { medianSeconds, seconds, type Row } from '../row'

/** Kozunova's road with any number of slabs, each under its own wheel. */
function road(count: number) {
  const [{ case: seven }] = references('layered-seven-slabs.json')
  const [weight, wheel] = seven.loads
  const columns = Array.from({ length: count }, () => 4)
  return {
    ...seven,
    layout: { columns, rows: [3] },
    supports: [0, 4 * count].flatMap((x) => [0, 3].map((y) => ({ x, y }))),
    loads: [{ ...weight, x: [0, 4 * count] }, ...columns.map((_, slab) => ({ ...wheel, x: 2 + 4 * slab }))],
  }
}

function worstMiss(): number {
  const [{ case: seven, expect }] = references('layered-seven-slabs.json')
  const result = solve(seven)
  const valueAt = (path: string) => path.split('.').reduce((value, key) => value[key], result)
  return Math.max(...expect.map(({ path, value }) => Math.abs(valueAt(path) / value - 1)))
}

export default [
  {
    name: 'Seven hinged slabs on layered ground, within 1 %',
    unit: 's',
    atMost: 2,
    async measure() {
      const miss = worstMiss()
      if (miss > 0.01) throw new Error(`The seven slabs are ${(100 * miss).toFixed(1)} % from their reference`)
      const value = await medianSeconds(() => solve(road(7)), { runs: 3 })
      return { value, note: `${(100 * miss).toFixed(2)} % from the reference` }
    },
  },
  {
    name: '70 hinged slabs on layered ground, over the time of seven',
    unit: '×',
    atMost: 20,
    gigabytesAtMost: 2,
    async measure() {
      const seven = await medianSeconds(() => solve(road(7)), { runs: 3 })
      return (await seconds(() => solve(road(70)))) / seven
    },
  },
  {
    name: 'An axle rolled along six precast slabs on layered ground',
    unit: 's',
    measure: () => seconds(() => solve(examples['precast-road'])),
  },
] satisfies Row[]
