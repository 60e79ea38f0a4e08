import { examples } from '@shared/examples'
import { solve } from '../../support/cases'
import { medianSeconds, type Row } from '../row'

const apron = () => examples['lviv-apron']
const searched = () => ({ ...apron(), search: examples['lviv-layers'].search })
const withLayer = (draft, changes) => ({ ...draft, section: { layers: [{ ...draft.section.layers[0], ...changes }] } })

function tenByTen() {
  const sizes = Array(10).fill(7.5)
  return { ...apron(), layout: { columns: sizes, rows: sizes }, loads: [{ ...apron().loads[0], x: 33.75, y: 33.75 }] }
}

/** 1,000 wheels scattered by the golden ratio over 400 slabs. */
function scattered() {
  const sizes = Array(20).fill(5)
  const loads = Array.from({ length: 1000 }, (_, index) => ({
    type: 'wheel',
    x: 0.5 + 0.099 * index,
    y: 0.5 + 99 * ((index * 0.618034) % 1),
    force: '50 kN',
    radius: 0.15,
  }))
  return { ...withLayer(apron(), { thickness: 0.2 }), layout: { columns: sizes, rows: sizes }, loads }
}

const warm = { runs: 9, warmUps: 3 }
const once = { runs: 1, warmUps: 0 }

export default [
  {
    name: 'Lviv apron, case to result with its error estimate',
    unit: 's',
    atMost: 0.3,
    measure: () => medianSeconds(() => solve(apron(), { fields: true }), warm),
  },
  {
    name: 'The same with night curling (−15 K) and lift-off',
    unit: 's',
    atMost: 1.5,
    async measure() {
      const draft = { ...withLayer(apron(), { thermalExpansion: 1e-5 }), temperatureDifference: -15 }
      const value = await medianSeconds(() => solve(draft, { fields: true }))
      return { value, note: `${Math.round(100 * solve(draft).summary.contactRatio)} % in contact` }
    },
  },
  {
    name: '10 × 10 slabs over 3 × 3, the same gear: time',
    unit: '×',
    atMost: 100 / 9,
    async measure() {
      const [small, large] = [apron(), tenByTen()]
      const value =
        (await medianSeconds(() => solve(large, { fields: true }), warm)) /
        (await medianSeconds(() => solve(small, { fields: true }), warm))
      return { value, note: `unknowns ${(solve(large).summary.unknowns / solve(small).summary.unknowns).toFixed(1)} ×` }
    },
  },
  {
    name: '10 × 10 slabs over 3 × 3, the same gear: memory',
    unit: '×',
    atMost: 100 / 9,
    measure() {
      const start = process.memoryUsage().rss
      const [small, large] = [apron(), tenByTen()].map(
        (draft) => solve(draft, { fields: true }) && 1024 * process.resourceUsage().maxRSS - start,
      )
      return large / small
    },
  },
  {
    name: '400 slabs under 1,000 scattered wheels',
    unit: 's',
    gigabytesAtMost: 3,
    async measure() {
      let summary
      const value = await medianSeconds(() => ({ summary } = solve(scattered())), once)
      return { value, note: `${summary.unknowns} unknowns, mesh error ${(100 * summary.errorEstimate).toFixed(1)} %` }
    },
  },
  {
    name: 'A380 search over the middle Lviv slab',
    unit: 's',
    atMost: 5,
    measure: () => medianSeconds(() => solve(searched()), { runs: 3 }),
  },
  {
    name: 'The same search on the three Lviv layers',
    unit: 's',
    atMost: 5,
    measure: () => medianSeconds(() => solve(examples['lviv-layers']), { runs: 3 }),
  },
  {
    name: 'Thickness of the top Lviv layer at the worst position',
    unit: 's',
    atMost: 30,
    measure: () => medianSeconds(() => solve({ ...examples['lviv-layers'], design: { thickness: {} } }), once),
  },
] satisfies Row[]
