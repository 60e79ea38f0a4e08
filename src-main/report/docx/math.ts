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
