import type { Component } from 'vue'
import type { MessageKey } from '@shared/i18n/message'
import type { Case, Kind, Result } from '@shared/kinds'

/** A view beside the common ones. Its component gets the props `input`, `result` and `presentation`, which belong together. */
export interface ExtraTab<Input = Case, Output = Result> {
  id: string
  title: MessageKey
  component: Component
  shown?(input: Input, result: Output): boolean
  /** Stands before the common tabs, and so is the one that opens. */
  first?: boolean
}

/** The default export of `kinds/KIND/index.ts`. Without a form, a kind gets one made from its schema. */
export interface KindModule<Input = Case, Output = Result> {
  form?: Component
  /** Buttons that act on a full result, shown beside its verdict. It gets the props `input` and `result`. */
  actions?: Component
  tabs?: ExtraTab<Input, Output>[]
}

const modules = import.meta.glob<KindModule>('./*/index.ts', { eager: true, import: 'default' })

export function moduleOf(kind: Kind): KindModule {
  return modules[`./${kind}/index.ts`] ?? {}
}
