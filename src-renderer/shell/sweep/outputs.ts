import type { Outcome } from '@shared/failure'
import { message, type Message } from '@shared/i18n/message'
import type { Draft } from '@shared/kinds/definition'
import type { Diagram, Figure, Table } from '@shared/presentation/presentation'
import type { Summary } from '@shared/project/summary'
import type { NumericInput } from './inputs'

export interface SweepPoint {
  value: number
  draft: Draft
  /** Absent until the point is solved. */
  outcome?: Outcome<Summary>
}

const utilisationId = 'verdict.utilisation'

/** What can be plotted: the governing utilisation, then the headlines. */
function outputsOf({ headlines, verdict }: Summary): Figure[] {
  if (!verdict) return headlines
  const label = message('sweep.utilisation')
  return [{ id: utilisationId, label, value: verdict.utilisation, dimension: 'percent' }, ...headlines]
}

export function summaryAt({ outcome }: SweepPoint): Summary | undefined {
  return outcome?.ok ? outcome.value : undefined
}

/** Every output that some point has. */
export function sweepOutputs(sweep: SweepPoint[]): Figure[] {
  const figures = sweep.flatMap((point) => summaryAt(point) ?? []).flatMap(outputsOf)
  return [...new Map(figures.map((figure) => [figure.id, figure])).values()]
}

export function outputAt(point: SweepPoint, id: string): Figure | undefined {
  const summary = summaryAt(point)
  return summary && outputsOf(summary).find((figure) => figure.id === id)
}

/** All outputs at all points, with each point's warnings or the reason why it has no result. */
export function sweepTable(input: NumericInput, sweep: SweepPoint[]): Table {
  const outputs = sweepOutputs(sweep)
  const notes = ({ outcome }: SweepPoint): Message[] => {
    if (!outcome) return [message('project.state.unsolved')]
    return outcome.ok ? outcome.value.warnings : outcome.failure.problems.map((problem) => problem.message)
  }
  return {
    id: 'sweep',
    title: message('shell.page.sweep'),
    columns: [
      ...[input, ...outputs].map(({ label, dimension }) => ({ label, dimension })),
      { label: message('compare.warnings') },
    ],
    rows: sweep.map((point) => [
      point.value,
      ...outputs.map(({ id }) => outputAt(point, id)?.value ?? null),
      notes(point),
    ]),
  }
}

/** The line breaks at a point that has no result. */
export function sweepDiagram(input: NumericInput, output: Figure, sweep: SweepPoint[]): Diagram {
  const points = sweep.map((point): [number, number] | null => {
    const figure = outputAt(point, output.id)
    return figure ? [point.value, figure.value] : null
  })
  const rules: Diagram['rules'] = []
  if (output.id === utilisationId) rules.push({ axis: 'y', value: 1, label: message('sweep.limit') })
  if (input.value !== undefined && input.value >= sweep[0].value && input.value <= sweep[sweep.length - 1].value) {
    rules.push({ axis: 'x', value: input.value, label: message('sweep.present') })
  }
  return {
    id: 'sweep',
    title: output.label,
    x: { label: input.label, dimension: input.dimension },
    y: { label: output.label, dimension: output.dimension },
    series: [
      { label: output.label, points },
      { label: message('sweep.solvedPoints'), points, style: 'points' },
    ],
    rules,
  }
}
