import { workStep } from '@shared/formula/worked-step'
import type { Message, MessageKey, Parameter } from '@shared/i18n/message'
import { formatParameter, translate, type Locale } from '@shared/i18n/translate'
import type { Step } from '@shared/results/common'

import type { Block, Caption, Drawing, Row } from '../document'
import { fitTable } from './columns'

/** Russian goes on in lower case after a colon or a dash. Abbreviations keep their capitals. */
export function runIn(text: string): string {
  return text.replace(/^[А-Я](?=[а-яё]{2})/, (capital) => capital.toLowerCase())
}

/** Hides the noise that a search leaves in the place of a peak. */
export function toMillimetre(metres: number): number {
  return Math.round(metres * 1000) / 1000
}

/** Makes the blocks of one report in the reader's language, numbering tables, figures and formulas as they come. */
export class Composer {
  readonly locale: Locale
  private readonly counts = { table: 0, figure: 0, step: 0 }

  constructor(locale: Locale) {
    this.locale = locale
  }

  text(code: MessageKey, params?: Message['params']): string {
    return translate({ code, params }, this.locale)
  }

  format(parameter: Parameter): string {
    return formatParameter(parameter, this.locale)
  }

  table(title: string, header: string[], rows: Row[]): Block[] {
    if (!rows.length) return []
    return fitTable(header, rows).map((table, index) => ({
      ...table,
      caption: this.caption('table', index ? this.text('report.moreColumns', { title }) : title),
    }))
  }

  figure(title: string, drawing: Drawing | undefined): Block[] {
    return drawing ? [{ type: 'figure', caption: this.caption('figure', title), ...drawing }] : []
  }

  step(step: Step): Block {
    return { type: 'step', number: ++this.counts.step, ...workStep(step, this.locale) }
  }

  list(items: Parameter[], numbered = false): Block[] {
    return items.length ? [{ type: 'list', numbered, items: [...new Set(items.map((item) => this.format(item)))] }] : []
  }

  private caption(type: 'table' | 'figure', text: string): Caption {
    return { label: this.text(`report.${type}`), number: ++this.counts[type], text }
  }
}
