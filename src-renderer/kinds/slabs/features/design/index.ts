import { defineAsyncComponent } from 'vue'
import type { SlabsFeatureModule } from '../../feature-module'
import ApronDialog from './ApronDialog.vue'
import DesignGroups from './DesignGroups.vue'
import SurveyFields from './SurveyFields.vue'

export default {
  fields: ['search', 'design'],
  groups: DesignGroups,
  template: { name: 'apron', dialog: ApronDialog },
  ground: { winkler: SurveyFields },
  tabs: [
    {
      id: 'design',
      title: 'design.form.tab',
      component: defineAsyncComponent(() => import('./DesignTab.vue')),
      shown: (_, result) => Boolean(result.worst ?? result.thicknessDesign ?? result.fleet?.length),
    },
  ],
} satisfies SlabsFeatureModule
