import { caption } from '@shared/drawing/caption'
import { verbatim } from '@shared/i18n/message'
import { fieldsOf, type Case } from '@shared/kinds'
import type { Draft } from '@shared/kinds/definition'
import { displayUnit } from '@shared/units/format'
import type { Block, Row } from '../document'
import { runIn, type Composer } from './composer'
import { childrenOf, entryOf, fitsOneCell, labelText, type Entry, type Input } from './entries'

interface Group {
  title: string
  entries: Entry[]
}

/** Like items of a list, such as wheels, each with its number in that list. */
interface Listing {
  title: string
  items: { number: number; entries: Entry[] }[]
}

export interface Inputs {
  groups: Group[]
  listings: Listing[]
}

const originMarks = { given: '', derived: '', default: '*', own: '†' }
/** A list of this many items or fewer, with more properties than items, is turned to have a column for each item. */
const mostItemColumns = 4
const fewestTurnedProperties = 5

const itemTitle = (list: string, number: number, composer: Composer): string =>
  `${list}, ${composer.text('report.numbered', { number })}`

function gatherList(list: Input, title: string, inputs: Inputs, composer: Composer): void {
  const items = childrenOf(list)
  if (items.length === 1 && !fitsOneCell(items[0].field)) return gather(items[0], title, inputs, composer)
  const byVariant = new Map<unknown, Listing>()
  items.forEach((item, index) => {
    // A row of a grid has no members with names, and goes into one cell.
    const members = fitsOneCell(item.field) ? [{ ...item, path: list.path }] : childrenOf(item)
    const number = index + 1
    if (!members.every(({ field }) => fitsOneCell(field)))
      return gather(item, itemTitle(title, number, composer), inputs, composer)
    const entries = members.map((member) => entryOf(member, composer))
    const variant = entries.find(({ key }) => item.field.type === 'variants' && key === item.field.key)
    const listing = byVariant.get(variant?.text) ?? { title: variant ? `${title}. ${variant.text}` : title, items: [] }
    if (!listing.items.length) inputs.listings.push(listing)
    byVariant.set(variant?.text, listing)
    listing.items.push({ number, entries: entries.filter((entry) => entry !== variant) })
  })
}

function gather(input: Input, title: string, inputs: Inputs, composer: Composer): void {
  if (input.field.type === 'list') return gatherList(input, title, inputs, composer)
  const members = childrenOf(input).filter(({ path }) => path.join() !== 'title')
  const entries = members.filter(({ field }) => fitsOneCell(field)).map((member) => entryOf(member, composer))
  const variant = entries.find(({ key }) => input.field.type === 'variants' && key === input.field.key)
  if (variant) {
    // It bears the union's own name, and follows from the other fields when it is left out.
    variant.label = composer.text('report.type')
    if (input.typed !== undefined) variant.origin = 'given'
  }
  if (entries.length) inputs.groups.push({ title, entries })
  for (const member of members.filter(({ field }) => !fitsOneCell(field))) {
    const label = labelText(member, composer, input.field)
    gather(member, input.path.length ? `${title}. ${label}` : label, inputs, composer)
  }
}

/** Every input of a case, found by walking its schema. */
export function inputsOf(draft: Draft, input: Case, composer: Composer): Inputs {
  const inputs: Inputs = { groups: [], listings: [] }
  const root = { field: fieldsOf(input.kind), value: input, typed: draft, path: [] }
  gather(root, composer.text('report.general'), inputs, composer)
  return inputs
}

function entryCells({ label, text, dimension, origin }: Entry, composer: Composer): string[] {
  const unit = dimension ? displayUnit(dimension, composer.locale) : ''
  return [
    label,
    unit === '' || unit === '°' ? text + unit : `${text}\u00a0${unit}`,
    origin === 'given' ? '' : composer.text(`report.origin.${origin}`),
  ]
}

function groupTable(title: string, groups: Group[], composer: Composer): Block[] {
  const header = (['report.parameter', 'report.value', 'report.note'] as const).map((key) => composer.text(key))
  const rows = groups.flatMap((group): Row[] => [
    { cells: [group.title], style: 'group' },
    ...group.entries.map((entry) => ({ cells: entryCells(entry, composer) })),
  ])
  const count = rows.some(({ cells }) => cells[2]) ? 3 : 2
  return composer.table(
    title,
    header.slice(0, count),
    rows.map((row) => ({ ...row, cells: row.cells.slice(0, count) })),
  )
}

function listingTable({ title, items }: Listing, composer: Composer): Block[] {
  const entries = items.flatMap((item) => item.entries)
  const properties = [...new Map(entries.map((entry) => [entry.key, entry])).values()].sort(
    (first, second) => Number(second.key === 'name') - Number(first.key === 'name'),
  )
  const cellOf = (entry?: Entry): string => (entry ? entry.text + originMarks[entry.origin] : '–')
  const turned = items.length <= mostItemColumns && properties.length >= fewestTurnedProperties
  const labels = properties.map(({ label, dimension }) =>
    caption({ label: verbatim(label), dimension }, composer.locale),
  )
  const grid = [
    [composer.text(turned ? 'report.parameter' : 'report.number'), ...labels],
    ...items.map((item) => [
      turned ? composer.text('report.numbered', { number: item.number }) : String(item.number),
      ...properties.map(({ key }) => cellOf(item.entries.find((entry) => entry.key === key))),
    ]),
  ]
  const [header, ...rows] = turned ? grid[0].map((_, column) => grid.map((row) => row[column])) : grid
  const legend = (['default', 'own'] as const)
    .filter((origin) => entries.some((entry) => entry.origin === origin))
    .map((origin) => `${originMarks[origin]} ${composer.text(`report.origin.${origin}`)}`)
  const table = composer.table(
    title,
    header,
    rows.map((cells) => ({ cells })),
  )
  return legend.length ? [...table, { type: 'note', text: legend.join('; ') }] : table
}

export function inputTables({ groups, listings }: Inputs, composer: Composer): Block[] {
  return [
    ...groupTable(composer.text('report.parameters'), groups, composer),
    ...listings.flatMap((listing) => listingTable(listing, composer)),
  ]
}

/** Names the factors that the engineer set themselves, and the defaults that they accepted. */
export function originParagraphs({ groups, listings }: Inputs, composer: Composer): Block[] {
  return (['own', 'default'] as const).flatMap((origin): Block[] => {
    // A default is the same for all items of a list; a factor belongs to one of them.
    const listed = listings.flatMap(({ title, items }) =>
      origin === 'default'
        ? [{ title, entries: items.flatMap((item) => item.entries) }]
        : items.map(({ number, entries }) => ({ title: itemTitle(title, number, composer), entries })),
    )
    const holders = [...groups, ...listed]
    const items = holders.flatMap(({ title, entries }) => {
      const values = entries
        .filter((entry) => entry.origin === origin)
        .map((entry) => entryCells(entry, composer))
        .map(([label, value]) => `${runIn(label)}\u00a0– ${runIn(value)}`)
      return values.length ? [`${title}: ${[...new Set(values)].join('; ')}.`] : []
    })
    const lead: Block = { type: 'paragraph', text: composer.text(`report.origins.${origin}`) }
    return items.length ? [lead, ...composer.list(items)] : []
  })
}
