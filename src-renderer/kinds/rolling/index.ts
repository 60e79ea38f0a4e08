import { defineAsyncComponent } from 'vue'
import type { RollingResult } from '@shared/kinds/rolling/result'
import type { RollingCase } from '@shared/kinds/rolling/schema'
import type { KindModule } from '../kind-module'
import RollingForm from './RollingForm.vue'

export default {
  form: RollingForm,
  tabs: [
    {
      id: 'animation',
      title: 'dynamics.animation',
      component: defineAsyncComponent(() => import('./PassAnimation.vue')),
      shown: (_, { frames }) => Boolean(frames),
    },
  ],
} satisfies KindModule<RollingCase, RollingResult>
