<script setup lang="ts">
import { computed } from 'vue'
import { workStep } from '@shared/formula/worked-step'
import type { Step } from '@shared/results/common'
import { useSettings } from '../shell/settings'
import { t } from '../shell/text'
import { MathLine } from './mathml'

const props = defineProps<{ step: Step }>()
const settings = useSettings()
const worked = computed(() => workStep(props.step, settings.locale))
</script>

<template>
  <div class="step" data-test="step">
    <div>{{ worked.title }}</div>
    <div class="equation">
      <MathLine v-for="(line, index) in worked.lines" :key="index" :terms="line" />
    </div>
    <div v-if="worked.given.length" class="given muted">
      <span>{{ t('report.where') }}</span>
      <MathLine v-for="(terms, index) in worked.given" :key="index" :terms="terms" />
    </div>
  </div>
</template>

<style scoped>
.step {
  padding: 6px 0;
}

math {
  font-family: 'Cambria Math', 'STIX Two Math', 'Latin Modern Math', 'DejaVu Math TeX Gyre', math;
}

.equation,
.given {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 6px 18px;
  padding: 4px 0 0 16px;
}

.equation {
  flex-direction: column;
  font-size: 14px;
}

.given {
  font-size: 12px;
}
</style>
