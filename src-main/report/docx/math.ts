import {
  BuilderElement,
  createMathBase,
  Math as Equation,
  MathFraction,
  MathRadical,
  MathRoundBrackets,
  MathRun,
  MathSubScript,
  MathSuperScript,
  TextRun,
  type IRunOptions,
  type MathComponent,
} from 'docx'
import type { Term } from '@shared/formula/notation'

const upright = (text: string): MathRun => new MathRun({ text, normalText: true })

function bars(children: MathComponent[]): MathComponent {
  const bar = (name: string): BuilderElement<{ character: string }> =>
    new BuilderElement({ name, attributes: { character: { key: 'm:val', value: '|' } } })
  const properties = new BuilderElement({ name: 'm:dPr', children: [bar('m:begChr'), bar('m:endChr')] })
  return new BuilderElement({ name: 'm:d', children: [properties, createMathBase({ children })] })
}

function component(term: Term): MathComponent {
  switch (term.type) {
    case 'letter':
    case 'number':
    case 'operator':
      return new MathRun(term.text)
    case 'word':
    case 'mark':
      return upright(term.text)
    case 'unit':
      return upright(`\u00a0${term.text}`)
    case 'subscript':
      return new MathSubScript({ children: term.base.map(component), subScript: term.script.map(component) })
    case 'power':
      return new MathSuperScript({ children: term.base.map(component), superScript: term.script.map(component) })
    case 'fraction':
      return new MathFraction({ numerator: term.above.map(component), denominator: term.below.map(component) })
    case 'root':
      return new MathRadical({
        children: term.body.map(component),
        degree: term.degree ? [upright(term.degree)] : undefined,
      })
    case 'brackets': {
      const children = term.body.map(component)
      return term.open === '|' ? bars(children) : new MathRoundBrackets({ children })
    }
  }
}

/** An equation that Word's editor can change. */
export function equation(terms: Term[]): Equation {
  // LibreOffice takes an operator at either end of a broken line for an error, unless it is text.
  const children = terms.map((term, index) =>
    term.type === 'operator' && (index === 0 || index === terms.length - 1) ? upright(term.text) : component(term),
  )
  return new Equation({ children })
}

/** How many lines of text an equation stacks. */
export function depthOf(terms: Term[]): number {
  const depth = (term: Term): number => {
    if (term.type === 'fraction') return depthOf(term.above) + depthOf(term.below)
    if (term.type === 'root' || term.type === 'brackets') return depthOf(term.body) + 0.1
    return term.type === 'power' || term.type === 'subscript' ? depthOf(term.base) + 0.1 : 1
  }
  return Math.max(...terms.map(depth))
}

/** A symbol with its value, as ordinary text that does not break. */
export function textRuns(terms: Term[], style: IRunOptions = {}): TextRun[] {
  return terms.flatMap((term) => {
    if (term.type === 'subscript' || term.type === 'power') {
      const script = term.type === 'power' ? { superScript: true } : { subScript: true }
      return [...textRuns(term.base), ...textRuns(term.script, script)]
    }
    if (!('text' in term)) return []
    const before = term.type === 'operator' || term.type === 'unit' ? '\u00a0' : ''
    const text = before + term.text + (term.type === 'operator' ? '\u00a0' : '')
    return [new TextRun({ ...style, text, italics: term.type === 'letter' || undefined })]
  })
}
