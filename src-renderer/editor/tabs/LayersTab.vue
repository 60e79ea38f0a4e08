<script setup lang="ts">
import type { Scene } from '@shared/presentation/scene'
import { t } from '../../shell/text'
import CrossSection from '../../views/CrossSection.vue'
import ViewFrame from '../../views/ViewFrame.vue'

defineProps<{ scene: Scene }>()
</script>

<template>
  <ViewFrame :name="t('editor.strata')" titled><CrossSection :scene /></ViewFrame>
</template>
