<script lang="ts">
/** The check last asked for. It outlives the tab, so that coming back to the same inputs shows it again. */
const asked = shallowRef<{ inputs: string; largeDeflection: boolean }>()
</script>

<script setup lang="ts">
import { ElButton, ElCheckbox, ElProgress } from 'element-plus'
import { computed, ref, shallowRef } from 'vue'
import { parseCase } from '@shared/kinds'
import type { SlabsResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import type { Presentation } from '@shared/presentation/presentation'
import { quantity } from '@shared/units/dimensions'
import { useLiveSolver } from '../../../../editor/live-solver'
import { useForm } from '../../../../fields/form'
import { caseFailureText } from '../../../../shell/notify'
import { t } from '../../../../shell/text'
import SolidResult from './SolidResult.vue'

const props = defineProps<{ input: SlabsCase; result: SlabsResult; presentation?: Presentation }>()

const form = useForm()
const inputs = computed(() => JSON.stringify(form.draft.value))
/** An edit withdraws the check, so it is never shown beside other inputs and never runs unasked. */
const check = computed(() => (asked.value?.inputs === inputs.value && !props.result.solid ? asked.value : undefined))
const flexible = props.result.warnings.some(({ code }) => code === 'warning.largeDeflection')
const largeDeflection = ref(check.value?.largeDeflection ?? flexible)
const adopted = computed(() => ({
  ...form.draft.value,
  method: 'solid',
  largeDeflection: check.value?.largeDeflection,
}))
const solver = useLiveSolver(
  'solid-check',
  () => check.value && { ...adopted.value, search: undefined, roll: undefined, design: undefined },
)
const { busy, progress, failure, solved, stale } = solver

const checked = computed(() =>
  check.value && !stale.value && solved.value?.preview === false ? (solved.value.result as SlabsResult) : undefined,
)
const shown = computed(() => (props.result.solid ? props.result : checked.value))
const error = computed(() => shown.value?.summary.errorEstimate)

function run(): void {
  if (check.value?.largeDeflection === largeDeflection.value) solver.retry()
  else asked.value = { inputs: inputs.value, largeDeflection: largeDeflection.value }
}

function adopt(): void {
  form.apply([
    { path: 'method', value: 'solid' },
    { path: 'largeDeflection', value: check.value?.largeDeflection || undefined },
  ])
}
</script>

<template>
  <div data-test="solid-check">
    <p v-if="!shown" class="note muted">{{ t('solid.intro') }}</p>
    <div v-if="!result.solid" class="bar">
      <ElButton v-if="!checked" type="primary" :disabled="busy" data-test="solid-run" @click="run">{{
        t('solid.run')
      }}</ElButton>
      <ElCheckbox v-model="largeDeflection" :disabled="busy" @change="checked && run()">{{
        t('field.largeDeflection')
      }}</ElCheckbox>
      <template v-if="busy">
        <ElProgress :percentage="Math.round(100 * (progress?.fraction ?? 0))" :aria-label="t('solid.tab')" />
        <ElButton link type="primary" data-test="solid-cancel" @click="solver.cancel">{{
          t('editor.cancel')
        }}</ElButton>
        <span v-if="progress?.stage" class="muted">{{ t(progress.stage) }}</span>
      </template>
      <span v-if="error !== undefined" class="muted">
        {{ t('solid.meshError', { error: quantity(Number(error.toPrecision(2)), 'percent') }) }}
      </span>
      <ElButton
        v-if="checked && parseCase(adopted).ok"
        class="adopt"
        :title="t('solid.adoptHint')"
        data-test="solid-adopt"
        @click="adopt"
      >
        {{ t('solid.adopt') }}
      </ElButton>
    </div>
    <p v-if="failure" class="note problem" role="alert">{{ caseFailureText(failure, adopted) }}</p>
    <p v-if="shown && error === undefined" class="note problem">{{ t('solid.coarse') }}</p>
    <p v-if="!result.solid && (input.search || input.roll)" class="note muted">{{ t('solid.standing') }}</p>
    <SolidResult v-if="shown?.solid?.volume" :result="shown" :solid="shown.solid" :volume="shown.solid.volume" />
    <p v-for="(warning, index) in checked?.warnings" :key="index" class="note problem">{{ t(warning) }}</p>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  align-items: center;
  gap: 16px;
  padding: 6px 10px 0 12px;
  font-size: 12px;
}
.note {
  max-width: 760px;
  margin: 8px 12px 4px;
  font-size: 12.5px;
}
.problem {
  color: var(--warn);
}
.el-progress {
  width: 180px;
}
.adopt {
  margin-left: auto;
}
</style>
