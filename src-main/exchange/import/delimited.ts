import { CsvError, parse, type Info } from 'csv-parse/sync'
import { badInput } from '@shared/failure'
import { message } from '@shared/i18n/message'
import { looksNumeric, mostRows, tidyRows, type Row } from './sheet'

/** The earlier wins a tie: a decimal comma makes commas look like delimiters, but nothing makes tabs look so. */
const delimiters = ['\t', ';', '|', ',', ' ']
const sampleLength = 20_000

function split(text: string, delimiter: string): Row[] {
  const source = delimiter === ' ' ? text.replace(/[ \t]+/g, ' ').replace(/^ /gm, '') : text
  const records = parse(source, {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== ' ',
    skip_records_with_empty_values: true,
    info: true,
    to: mostRows + 1,
  }) as unknown as { record: string[]; info: Info }[]
  return tidyRows(records.map(({ record, info }) => ({ line: info.lines, cells: record })))
}

function trial(text: string, delimiter: string): Row[] {
  const sample = text.slice(0, sampleLength)
  for (const attempt of [sample, sample.replaceAll('"', '')]) {
    try {
      return split(attempt, delimiter)
    } catch {
      // The sample may end inside quotes, so it is tried again without them.
    }
  }
  return []
}

function chooseDelimiter(text: string, headingsIn: (rows: Row[]) => number): string {
  const trials = delimiters.map((delimiter) => trial(text, delimiter))
  const headings = trials.map(headingsIn)
  const splitsNumbers = (rows: Row[]): boolean =>
    rows.some(({ cells }) => cells.filter(looksNumeric).length > 1 && !cells.some((cell) => /,$/.test(String(cell))))
  // Spaces also stand inside headings, so they count only when nothing else finds a header.
  const most = Math.max(...headings.slice(0, -1)) || headings[headings.length - 1]
  if (most) return delimiters[headings.indexOf(most)]
  const [tab, semicolon, bar, comma, space] = delimiters
  return [tab, semicolon, bar, space].find((it) => splitsNumbers(trials[delimiters.indexOf(it)])) ?? comma
}

/** Splits CSV or pasted text by the delimiter under which `headingsIn` recognises most of a header. */
export function readDelimited(text: string, headingsIn: (rows: Row[]) => number): Row[] {
  const [declaration = '', declared] = /^"?sep=([^\n"])"?(?=\n)/i.exec(text) ?? []
  const body = text.slice(declaration.length)
  try {
    return split(body, declared ?? chooseDelimiter(body, headingsIn))
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    throw badInput(message('table.badQuotes', { line: String(error.lines) }))
  }
}
