import type { ReportOptions } from '@shared/api/report'
import { examples, exampleText } from '@shared/examples'
import { languages } from '@shared/i18n/catalogue'
import { isKind } from '@shared/kinds'
import type { Draft } from '@shared/kinds/definition'
import { titleOf, type TitleBlock } from '@shared/project/content'
import { programVersion } from '@shared/version'
import { fingerprintOf } from '../../store/fingerprint'
import { textWidth, type Block, type Part, type ReportDocument, type Row, type TableBlock } from '../document'
import { plainText } from '../plain-text'
import { calculationBlocks, type Reported } from './calculation'
import { Composer } from './composer'
import { utilisationText } from './results'

const kindOf = ({ kind }: Draft, composer: Composer): string => (isKind(kind) ? composer.text(`kind.${kind}`) : kind)

/** An example that still has its own title has it in the report's language. Any other title is printed as typed. */
function nameOf(draft: Draft, composer: Composer): string {
  const title = titleOf(draft).trim()
  const example = Object.keys(examples).find((name) =>
    languages.some((language) => exampleText(name, 'title', language) === title),
  )
  return example ? exampleText(example, 'title', composer.locale.language) : title || kindOf(draft, composer)
}

function form(shares: number[], rows: Row[], header?: string[]): TableBlock {
  return { type: 'table', columns: shares.map((share) => ({ width: share * textWidth, align: 'left' })), header, rows }
}

/** A field left empty stays as a space to fill in by hand. */
function titleBlocks(subject: string, titleBlock: TitleBlock, facts: string[][], composer: Composer): Block[] {
  const details = (['object', 'client', 'date'] as const).map((key) => [
    composer.text(`report.${key}`),
    titleBlock[key],
  ])
  const signatures = (['author', 'checker'] as const).map((role): Row => ({
    cells: [composer.text(`report.${role}`), titleBlock[role], '', ''],
    style: 'signature',
  }))
  const header = (['role', 'name', 'signature', 'date'] as const).map((key) => composer.text(`report.${key}`))
  return [
    { type: 'subtitle', text: composer.text('report.title') },
    { type: 'title', text: subject },
    form(
      [0.24, 0.76],
      [...details, ...facts].map((cells) => ({ cells })),
    ),
    form([0.24, 0.36, 0.24, 0.16], signatures, header),
  ]
}

function summaryTable(calculations: Reported[], composer: Composer): Block[] {
  const header = (['number', 'calculation', 'outcome', 'utilisation', 'governingCheck', 'warningsColumn'] as const).map(
    (key) => composer.text(`report.${key}`),
  )
  const rows = calculations.map(({ draft, outcome }, index): Row => {
    const lead = [String(index + 1), nameOf(draft, composer)]
    if (!outcome.ok) return { cells: [...lead, composer.text('report.notSolved'), '–', '–', '–'], style: 'strong' }
    const { verdict, warnings } = outcome.value.result
    if (!verdict) return { cells: [...lead, composer.text('report.noChecks'), '–', '–', String(warnings.length)] }
    const checked = [
      composer.text(verdict.passes ? 'report.met' : 'report.notMet'),
      utilisationText(verdict.utilisation, composer),
      composer.format(verdict.governing),
    ]
    return { cells: [...lead, ...checked, String(warnings.length)], style: verdict.passes ? undefined : 'strong' }
  })
  return composer.table(composer.text('report.summary'), header, rows)
}

function footerOf(calculations: Reported[], composer: Composer): string {
  const inputs = calculations.flatMap(({ outcome }) => (outcome.ok ? [outcome.value.input] : []))
  const program = `Slabwright ${programVersion}`
  const state = inputs.length
    ? composer.text('report.fingerprint', { fingerprint: fingerprintOf(...inputs) })
    : composer.text('report.notSolved')
  return `${program} · ${state}`
}

function partsOf(title: string, calculations: Reported[], titleBlock: TitleBlock, composer: Composer): Part[] {
  const footer = footerOf(calculations, composer)
  if (calculations.length === 1) {
    const [only] = calculations
    const facts = [[composer.text('report.kind'), kindOf(only.draft, composer)]]
    return [
      { footer, blocks: [...titleBlocks(title, titleBlock, facts, composer), ...calculationBlocks(only, 1, composer)] },
    ]
  }
  const front: Block[] = [
    ...titleBlocks(title, titleBlock, [], composer),
    ...summaryTable(calculations, composer),
    { type: 'contents', text: composer.text('report.contents') },
  ]
  const chapters = calculations.map((calculation): Part => ({
    footer: footerOf([calculation], composer),
    blocks: [
      { type: 'heading', level: 1, text: nameOf(calculation.draft, composer) },
      ...calculationBlocks(calculation, 2, composer),
    ],
  }))
  return [{ footer, blocks: front }, ...chapters]
}

/** The report of one calculation, or of several with a summary and a table of contents. */
export function composeReport(calculations: Reported[], { titleBlock, locale, paper }: ReportOptions): ReportDocument {
  const composer = new Composer(locale)
  const title =
    calculations.length === 1 ? nameOf(calculations[0].draft, composer) : composer.text('report.projectTitle')
  const document: ReportDocument = {
    language: locale.language,
    paper,
    title,
    author: titleBlock.author,
    words: { page: composer.text('report.page'), of: composer.text('report.of'), where: composer.text('report.where') },
    parts: partsOf(title, calculations, titleBlock, composer),
  }
  return JSON.parse(JSON.stringify(document, (_, value) => (typeof value === 'string' ? plainText(value) : value)))
}
