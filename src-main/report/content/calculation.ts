import { formatPath, type Failure, type Outcome } from '@shared/failure'
import type { MessageKey } from '@shared/i18n/message'
import { definitionOf, fieldsOf, isKind, type Case, type Result } from '@shared/kinds'
import type { Draft } from '@shared/kinds/definition'
import { defaultDesign } from '@shared/kinds/slabs/design/schema'
import { pathLabel } from '@shared/schema/labels'
import type { Block } from '../document'
import type { Composer } from './composer'
import { inputFigures, resultFigures } from './figures'
import { inputsOf, inputTables, originParagraphs } from './inputs'
import { checkBlocks, figureTable, resultTable, verdictBlock } from './results'

export interface Solved {
  input: Case
  result: Result
}

/** A draft, with what came of solving that very draft. */
export interface Reported {
  draft: Draft
  outcome: Outcome<Solved>
}

function failureBlock(draft: Draft, { problems }: Failure, composer: Composer): Block {
  const causes = problems.map(({ path, message }) => {
    if (!path?.length) return composer.format(message)
    const field = isKind(draft.kind) ? composer.format(pathLabel(fieldsOf(draft.kind), draft, path)) : formatPath(path)
    return `${field}: ${composer.format(message)}`
  })
  return { type: 'verdict', tone: 'fail', text: composer.text('report.notSolved'), details: causes }
}

/** Slabs that are checked without a `design` are checked with its default factors, which the report must show. */
function withImpliedDesign(input: Case, { verdict }: Result): Case {
  return input.kind === 'slabs' && verdict ? { ...input, design: input.design ?? defaultDesign } : input
}

function solvedBlocks(draft: Draft, { input, result }: Solved, level: number, composer: Composer): Block[] {
  const definition = definitionOf(input.kind)
  const scene = definition.scene(input)
  const presentation = definition.present(input, result)
  const inputs = inputsOf(draft, withImpliedDesign(input, result), composer)
  const section = (title: MessageKey, ...groups: Block[][]): Block[] =>
    groups.some((blocks) => blocks.length)
      ? [{ type: 'heading', level, text: composer.text(title) }, ...groups.flat()]
      : []
  const paragraph = (key: MessageKey): Block[] => [{ type: 'paragraph', text: composer.text(key) }]
  const steps = result.steps.map((step) => composer.step(step))
  const sources = presentation.sources.map((code) => ({ code }))
  return [
    ...section(
      'report.conclusion',
      [verdictBlock(result, composer)],
      figureTable(composer.text('report.headlines'), presentation.headlines, composer),
    ),
    ...section('report.inputs', inputFigures(input, scene, composer), inputTables(inputs, composer)),
    ...section('report.assumptions', composer.list(presentation.assumptions), originParagraphs(inputs, composer)),
    ...section('report.steps', steps.length ? paragraph('report.stepsIntroduction') : [], steps),
    ...section(
      'report.results',
      presentation.tables.flatMap((table) => resultTable(table, composer)),
      resultFigures(presentation, scene, composer),
    ),
    ...section('report.checks', result.verdict ? checkBlocks(result.verdict, composer) : []),
    ...section(
      'report.selfChecks',
      figureTable(composer.text('report.selfChecksTable'), presentation.selfChecks, composer),
    ),
    ...section(
      'report.warnings',
      result.warnings.length ? composer.list(result.warnings, true) : paragraph('report.noWarnings'),
    ),
    ...section('report.sources', composer.list(sources, true)),
  ]
}

/** The sections of one calculation, with headings of the given level. One that failed shows its causes and no number. */
export function calculationBlocks({ draft, outcome }: Reported, level: number, composer: Composer): Block[] {
  return outcome.ok
    ? solvedBlocks(draft, outcome.value, level, composer)
    : [failureBlock(draft, outcome.failure, composer)]
}
