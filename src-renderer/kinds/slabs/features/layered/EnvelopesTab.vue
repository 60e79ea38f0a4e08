<script setup lang="ts">
import type { Presentation } from '@shared/presentation/presentation'
import ResultSheet from './ResultSheet.vue'

defineProps<{ presentation: Presentation }>()

const ids = ['momentEnvelope', 'settlementEnvelope', 'shearEnvelope', 'envelope', 'pinEnvelope', 'supportEnvelope']
</script>

<template>
  <ResultSheet :presentation :ids />
</template>
