import { caption } from '@shared/drawing/caption'
import type { Parameter } from '@shared/i18n/message'
import type { Result } from '@shared/kinds'
import type { Column, Figure, Table } from '@shared/presentation/presentation'
import type { Verdict } from '@shared/results/common'
import { quantity } from '@shared/units/dimensions'
import { formatQuantity, formatValue } from '@shared/units/format'
import type { Block, Row } from '../document'
import { runIn, toMillimetre, type Composer } from './composer'

/** A utilisation just over the limit gets the digits that show it, and never reads as 100 %. */
export function utilisationText(utilisation: number, { locale }: Composer): string {
  const digits = [3, 4, 5, 6].find((count) => utilisation <= 1 || Number(utilisation.toPrecision(count)) > 1)
  return formatQuantity(quantity(utilisation, 'percent'), locale, digits ?? 15)
}

export function verdictBlock({ verdict, warnings }: Result, composer: Composer): Block {
  const cautions = warnings.length ? [composer.text('report.warningCount', { count: warnings.length })] : []
  if (!verdict) {
    const details = [composer.text('report.noChecksDetail'), ...cautions]
    return { type: 'verdict', tone: 'none', text: composer.text('report.noChecks'), details }
  }
  const { passes, governing, checks, notChecked } = verdict
  const utilisation = utilisationText(verdict.utilisation, composer)
  const worst = checks.filter((check) => check.utilisation === verdict.utilisation).slice(0, 1)
  return {
    type: 'verdict',
    tone: passes ? 'pass' : 'fail',
    text: composer.text(passes ? 'report.passes' : 'report.fails', { utilisation }),
    details: [
      composer.text('report.governing', { governing: runIn(composer.format(governing)) }),
      ...worst.map(({ demand, capacity }) => composer.text('report.demandAndCapacity', { demand, capacity })),
      ...(notChecked.length ? [composer.text('report.someNotChecked')] : []),
      ...cautions,
    ],
  }
}

export function checkBlocks({ checks, notChecked, utilisation }: Verdict, composer: Composer): Block[] {
  const header = (['check', 'demand', 'capacity', 'utilisation', 'outcome'] as const).map((name) =>
    composer.text(`report.${name}`),
  )
  const rows = checks.map((check): Row => ({
    cells: [
      ...[check.label, check.demand, check.capacity].map((part) => composer.format(part)),
      utilisationText(check.utilisation, composer),
      composer.text(check.utilisation <= 1 ? 'report.met' : 'report.notMet'),
    ],
    style: check.utilisation === utilisation ? 'strong' : undefined,
  }))
  const table = composer.table(composer.text('report.checksTable'), header, rows)
  if (!notChecked.length) return table
  return [...table, { type: 'paragraph', text: composer.text('report.notChecked') }, ...composer.list(notChecked)]
}

/** Named numbers, with a column for their places and notes if any has one. */
export function figureTable(title: string, figures: Figure[], composer: Composer): Block[] {
  const remarks = figures.map(({ at, note }) => {
    const place =
      at &&
      composer.text('report.place', {
        x: quantity(toMillimetre(at.x), 'length'),
        y: quantity(toMillimetre(at.y), 'length'),
      })
    return [place, note && composer.format(note)].filter(Boolean).join('; ')
  })
  const count = remarks.some(Boolean) ? 3 : 2
  const header = (['report.quantity', 'report.value', 'report.note'] as const).map((key) => composer.text(key))
  const rows = figures.map((figure, index) => ({
    cells: [composer.format(figure.label), formatQuantity(figure, composer.locale), remarks[index]].slice(0, count),
  }))
  return composer.table(title, header.slice(0, count), rows)
}

export function resultTable({ title, columns, rows }: Table, composer: Composer): Block[] {
  const cellText = (cell: Parameter | null, { dimension }: Column): string => {
    if (cell === null) return '–'
    return typeof cell === 'number' && dimension
      ? formatValue(quantity(cell, dimension), composer.locale)
      : composer.format(cell)
  }
  return composer.table(
    composer.format(title),
    columns.map((column) => caption(column, composer.locale)),
    rows.map((row) => ({ cells: columns.map((column, index) => cellText(row[index] ?? null, column)) })),
  )
}
