import { defineAsyncComponent } from 'vue'
import { hasRoadViews } from '@shared/kinds/slabs/layered/present-road'
import type { SlabsFeatureModule } from '../../feature-module'
import LayeredGroundFields from './LayeredGroundFields.vue'
import RoadDialog from './RoadDialog.vue'
import RollGroup from './RollGroup.vue'
import ZhemochkinFields from './ZhemochkinFields.vue'

export default {
  fields: ['roll'],
  template: { name: 'road', dialog: RoadDialog },
  ground: { layered: LayeredGroundFields },
  groups: RollGroup,
  method: ZhemochkinFields,
  methodFields: ['cells', 'rigidSlabs'],
  tabs: [
    {
      id: 'road',
      title: 'layered.tab.road',
      component: defineAsyncComponent(() => import('./RoadTab.vue')),
      shown: hasRoadViews,
    },
    {
      id: 'envelopes',
      title: 'layered.tab.envelopes',
      component: defineAsyncComponent(() => import('./EnvelopesTab.vue')),
      shown: (_, { envelope }) => envelope !== undefined,
    },
    {
      id: 'ground',
      title: 'layered.tab.ground',
      component: defineAsyncComponent(() => import('./GroundTab.vue')),
      shown: ({ ground, method }) => ground.model === 'layered' || method === 'zhemochkin',
    },
  ],
} satisfies SlabsFeatureModule
