import type { Language } from '../i18n/catalogue'
import { bracketed, mark, numberTerms, operator, type Term } from './notation'

/** The width of the text on a page, in ems, less room for the formula's number and for Word's wider font. */
const lineWidth = 38

function termWidth(term: Term): number {
  switch (term.type) {
    case 'operator':
      return term.text === '·' ? 0.75 : 1.3
    case 'subscript':
    case 'power':
      return widthOf(term.base) + 0.75 * widthOf(term.script)
    case 'fraction':
      return Math.max(widthOf(term.above), widthOf(term.below)) + 0.3
    case 'root':
      return widthOf(term.body) + 1.1
    case 'brackets':
      return widthOf(term.body) + 0.85
    default:
      return (term.type === 'letter' ? 0.7 : 0.52) * term.text.length - 0.25 * (term.text.match(/[\s.,]/g)?.length ?? 0)
  }
}

const widthOf = (terms: Term[]): number => terms.reduce((sum, term) => sum + termWidth(term), 0)

/** Rewrites whatever is wider than a line as a run of smaller terms, between which the line can break. */
function loosen(term: Term, language: Language): Term[] {
  if (termWidth(term) <= lineWidth - 3) return [term]
  const loosened = (terms: Term[]): Term[] => terms.flatMap((inner) => loosen(inner, language))
  const raised = (base: Term[], script: Term[]): Term[] => {
    const terms = loosened(base)
    return [...terms.slice(0, -1), { type: 'power', base: terms.slice(-1), script }]
  }
  switch (term.type) {
    case 'brackets':
      return [mark(term.open), ...loosened(term.body), mark(term.close)]
    case 'fraction':
      return loosened([bracketed(term.above), operator('/'), bracketed(term.below)])
    case 'root': {
      const exponent = [...numberTerms(1, language), mark('/'), ...numberTerms(Number(term.degree ?? 2), language)]
      return raised([bracketed(term.body)], exponent)
    }
    case 'power':
      return raised(term.base, term.script)
    default:
      return [term]
  }
}

const isSeparator = (term?: Term): boolean => term?.type === 'mark' && term.text.endsWith('\u2009')

function cutBefore(terms: Term[], cuts: (term: Term) => boolean): Term[][] {
  const runs: Term[][] = []
  for (const term of terms) {
    const run = runs.at(-1)
    if (!run || cuts(term) || isSeparator(run.at(-1))) runs.push([term])
    else run.push(term)
  }
  return runs
}

/** A side of an equation that is longer than a line is cut between its summands, and those between their factors. */
function unbreakableRuns(side: Term[], language: Language): Term[][] {
  if (widthOf(side) <= lineWidth) return [side]
  const terms = side.flatMap((whole) => loosen(whole, language))
  return cutBefore(terms, (term) => term.type === 'operator' && term.text !== '·').flatMap((run) =>
    widthOf(run) <= lineWidth ? [run] : cutBefore(run, (term) => term.type === 'operator'),
  )
}

/**
 * Joins `sides` with equals signs and breaks them into lines that fit a page. A line starts with its operator;
 * Russian practice also ends the line before with it.
 */
export function equationLines([symbol, ...sides]: Term[][], language: Language): Term[][] {
  const lines = [[...symbol]]
  for (const side of sides) {
    const runs = unbreakableRuns([operator('='), ...side], language)
    runs.forEach((run, index) => {
      const line = lines[lines.length - 1]
      const [lead, ...rest] = run
      const opens = side === sides[0] && index === 0
      const fits = widthOf(line) + widthOf(index ? run : runs.flat()) <= lineWidth
      const sign = lead.type === 'operator' && lead.text === '·' ? operator('×') : lead
      if (opens || fits) line.push(...run)
      else {
        if (language === 'ru' && sign.type === 'operator') line.push(sign)
        lines.push([sign, ...rest])
      }
    })
  }
  return lines
}
