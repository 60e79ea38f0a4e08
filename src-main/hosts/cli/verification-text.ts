import { translate, type Locale } from '@shared/i18n/translate'
import { formatNumber } from '@shared/units/format'
import { alignedLines } from './columns'
import { failureText } from './failures'
import type { Comparison, Verified } from './verification'

const headings = ['quantity', 'expected', 'computed', 'difference', 'allowed', 'outcome'] as const

/** Differences are relative, unless the case's absolute tolerance is the wider one. */
function cellsOf({ path, value, tolerance, absolute = 0, computed, passes }: Comparison, locale: Locale): string[] {
  const number = (figure: number, digits: number): string => formatNumber(figure, locale.language, digits)
  const relative = tolerance * Math.abs(value) > absolute
  const gap = (size: number): string =>
    relative ? `${number(Number(((100 * size) / Math.abs(value)).toFixed(2)), 3)} %` : number(size, 2)
  return [
    path,
    number(value, 5),
    ...(computed === undefined ? ['', ''] : [number(computed, 5), gap(computed - value)]),
    gap(Math.max(tolerance * Math.abs(value), absolute)),
    translate(passes ? 'cli.verify.agrees' : 'cli.verify.differs', locale),
  ]
}

function markdownTable([header, ...body]: string[][]): string[] {
  const rule = header.map((_, index) => (index && index < header.length - 1 ? '---:' : '---'))
  return [header, rule, ...body.map(([path, ...rest]) => [`\`${path}\``, ...rest])].map(
    (row) => `| ${row.join(' | ')} |`,
  )
}

export function verifiedText(verified: Verified, markdown: boolean, locale: Locale): string {
  const { name, source, comparisons, failure } = verified
  const rows = [
    headings.map((heading) => translate(`cli.verify.${heading}`, locale)),
    ...comparisons.map((comparison) => cellsOf(comparison, locale)),
  ]
  const table = markdown ? markdownTable(rows) : alignedLines(rows, { header: true })
  const body = failure ? [`  ${translate('cli.verify.unsolved', locale)} ${failureText(failure, locale)}`] : table
  return [...(markdown ? [`### ${name}`, '', source, ''] : [name, `  ${source}`]), ...body, ''].join('\n')
}
