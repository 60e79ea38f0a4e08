import type { SlabsResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import type { KindModule } from '../kind-module'
import { features } from './feature-module'
import DesignActions from './features/design/DesignActions.vue'
import SlabsForm from './SlabsForm.vue'

export default {
  form: SlabsForm,
  actions: DesignActions,
  tabs: features.flatMap((feature) => feature.tabs ?? []),
} satisfies KindModule<SlabsCase, SlabsResult>
