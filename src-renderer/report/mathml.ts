import { h, type FunctionalComponent, type VNode } from 'vue'
import type { Term } from '@shared/formula/notation'

const row = (terms: Term[]): VNode => h('mrow', terms.map(element))
const tight = { lspace: '0', rspace: '0' }

function element(term: Term): VNode {
  switch (term.type) {
    case 'number':
      return h('mn', term.text)
    case 'letter':
      return h('mi', term.text)
    case 'word':
      return h('mi', { mathvariant: 'normal' }, term.text)
    case 'unit':
      return h('mtext', `\u00a0${term.text}`)
    case 'operator':
      return h('mo', { form: 'infix' }, term.text)
    case 'mark':
      return h('mo', { ...tight, stretchy: 'false' }, term.text)
    case 'subscript':
    case 'power':
      return h(term.type === 'power' ? 'msup' : 'msub', [row(term.base), row(term.script)])
    case 'fraction':
      return h('mfrac', [row(term.above), row(term.below)])
    case 'root':
      return term.degree ? h('mroot', [row(term.body), h('mn', term.degree)]) : h('msqrt', [row(term.body)])
    case 'brackets':
      return h('mrow', [h('mo', tight, term.open), row(term.body), h('mo', tight, term.close)])
  }
}

export const MathLine: FunctionalComponent<{ terms: Term[] }> = ({ terms }) =>
  h('math', { displaystyle: 'true' }, [row(terms)])
MathLine.props = ['terms']
