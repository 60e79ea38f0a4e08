import type { ImpactResult } from '@shared/kinds/impact/result'
import type { ImpactCase } from '@shared/kinds/impact/schema'
import type { KindModule } from '../kind-module'
import BeamAnimation from './BeamAnimation.vue'
import ImpactForm from './ImpactForm.vue'

export default {
  form: ImpactForm,
  tabs: [
    {
      id: 'animation',
      title: 'dynamics.animation',
      component: BeamAnimation,
      shown: (_, { profiles }) => Boolean(profiles?.frames),
      first: true,
    },
  ],
} satisfies KindModule<ImpactCase, ImpactResult>
