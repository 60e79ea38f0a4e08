import { defineAsyncComponent } from 'vue'
import type { SlabsFeatureModule } from '../../feature-module'
import SolidFields from './SolidFields.vue'

export default {
  method: SolidFields,
  methodFields: ['largeDeflection'],
  tabs: [
    {
      id: 'solid',
      title: 'solid.tab',
      component: defineAsyncComponent(() => import('./SolidTab.vue')),
      shown: ({ ground, method }) => ground.model === 'winkler' && method !== 'zhemochkin',
    },
  ],
} satisfies SlabsFeatureModule
