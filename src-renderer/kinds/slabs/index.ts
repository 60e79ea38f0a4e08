import type { SlabsResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import type { KindModule } from '../kind-module'
import { features } from './feature-module'
import SlabsForm from './SlabsForm.vue'

export default {
  form: SlabsForm,
  tabs: features.flatMap((feature) => feature.tabs ?? []),
} satisfies KindModule<SlabsCase, SlabsResult>
