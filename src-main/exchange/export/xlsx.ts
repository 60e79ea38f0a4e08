import writeExcelFile from 'write-excel-file/node'
import type { Worksheet } from './cells'

const longestName = 31

/** Excel refuses a workbook whose sheets' names are long, repeated or hold certain signs. */
function sheetNames(titles: string[]): string[] {
  const taken = new Set<string>()
  return titles.map((title) => {
    const base = title.replace(/[\p{Cc}\\/?*:[\]' ]+/gu, ' ').trim() || '_'
    for (let copy = 1; ; copy++) {
      const suffix = copy > 1 ? ` ${copy}` : ''
      const name =
        base
          .slice(0, longestName - suffix.length)
          .toWellFormed()
          .trim() + suffix
      if (taken.has(name.toLowerCase())) continue
      taken.add(name.toLowerCase())
      return name
    }
  })
}

function widthOf(rows: Worksheet['rows'], index: number): number {
  const lengths = rows.slice(0, 200).map(({ [index]: cell }) => (typeof cell === 'number' ? 12 : cell.length + 2))
  return Math.min(70, Math.max(8, ...lengths))
}

/** One sheet for each table. Texts are stored as texts, so none is ever taken for a formula. */
export function xlsxOf(sheets: Worksheet[]): Promise<Buffer> {
  const names = sheetNames(sheets.map(({ title }) => title))
  const content = sheets.map(({ rows }, index) => {
    const [header, ...body] = rows
    return {
      sheet: names[index],
      stickyRowsCount: 1,
      columns: header.map((_, column) => ({ width: widthOf(rows, column) })),
      data: [
        header.map((value) => ({ value, fontWeight: 'bold' as const })),
        ...body.map((row) => row.map((cell) => (cell === '' ? null : cell))),
      ],
    }
  })
  return writeExcelFile(content).toBuffer()
}
