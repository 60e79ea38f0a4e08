<script setup lang="ts">
import { ElButton, ElProgress } from 'element-plus'
import type { Batch } from './batch'
import { t } from './text'

defineProps<{ batch: Batch }>()
</script>

<template>
  <div v-if="batch.state.running" class="shell-row" data-test="batch-progress">
    <ElProgress
      :percentage="Math.round(100 * batch.state.fraction)"
      :aria-label="t('batch.solving')"
      style="width: 200px"
    />
    <ElButton @click="batch.cancel()">{{ t('batch.stop') }}</ElButton>
  </div>
</template>
