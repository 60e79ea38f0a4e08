import type { Component } from 'vue'
import type { SlabsResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import type { ExtraTab } from '../kind-module'
import type { TemplateName } from './templates'

/** The default export of `features/NAME/index.ts`: what one feature adds to the form and views of jointed slabs. */
export interface SlabsFeatureModule {
  /** The top-level inputs that its components show. Any that nobody names get fields made from the schema. */
  fields?: string[]
  /** Folding groups, shown after the loads. */
  groups?: Component
  /** The dialog gets the prop `open`, and emits `close`. */
  template?: { name: TemplateName; dialog: Component }
  /** Shown in the Ground group for that model of ground. */
  ground?: Partial<Record<SlabsCase['ground']['model'], Component>>
  /** Shown in the Analysis group, under the method. It answers for the problems of `methodFields`. */
  method?: Component
  methodFields?: string[]
  tabs?: ExtraTab<SlabsCase, SlabsResult>[]
}

export const features = Object.values(
  import.meta.glob<SlabsFeatureModule>('./features/*/index.ts', { eager: true, import: 'default' }),
)
