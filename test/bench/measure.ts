// Bundled by run.ts. Sends it the list of rows or, given a row's number, that row's measurement.
import type { Row } from './row'

const rows = Object.values(import.meta.glob<Row[]>('./rows/*.ts', { eager: true, import: 'default' })).flat()

async function measure(row: Row) {
  const found = await row.measure()
  return {
    ...(typeof found === 'number' ? { value: found } : found),
    gigabytes: process.resourceUsage().maxRSS * 1.024e-6,
  }
}

const reply = process.argv[2] ? await measure(rows[Number(process.argv[2])]) : rows
process.send(reply, () => process.exit())
