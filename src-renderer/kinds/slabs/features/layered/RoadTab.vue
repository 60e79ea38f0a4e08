<script setup lang="ts">
import { differenceReason } from '@shared/kinds/slabs/layered/present-comparison'
import type { SlabsResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import type { Presentation } from '@shared/presentation/presentation'
import { t } from '../../../../shell/text'
import ResultSheet from './ResultSheet.vue'

defineProps<{ input: SlabsCase; result: SlabsResult; presentation: Presentation }>()
</script>

<template>
  <ResultSheet :presentation :ids="['hingeShears', 'settlements', 'comparison', 'slabs', 'cells']">
    <template #comparison>
      <p v-if="result.comparison" data-test="difference-reason">{{ t(differenceReason(input, result.comparison)) }}</p>
    </template>
  </ResultSheet>
</template>
