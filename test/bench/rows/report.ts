import { join } from 'node:path'
import { scratchFolder, slabwright } from '../../support/host'
import { medianSeconds, type Row } from '../row'

function lvivReport(format, atMost?): Row {
  return {
    name: `Lviv apron, slabwright report to ${format.toUpperCase()}, with start-up and solving`,
    unit: 's',
    atMost,
    needsBuild: true,
    measure() {
      const out = join(scratchFolder(), `report.${format}`)
      return medianSeconds(
        () => {
          const { status, stderr } = slabwright([
            'report',
            'resources/examples/lviv-apron.json',
            '--out',
            out,
            '--lang',
            'ru',
          ])
          if (status !== 0) throw new Error(stderr)
        },
        { runs: 3 },
      )
    },
  }
}

export default [lvivReport('pdf', 3), lvivReport('docx')] satisfies Row[]
