<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import { computed, onUnmounted, shallowRef } from 'vue'
import { parseCase } from '@shared/kinds'
import { backend } from '../../backend'
import { Batch } from '../batch'
import BatchProgress from '../BatchProgress.vue'
import { editCalculation, nameOf } from '../calculations'
import { caseFailureText } from '../notify'
import { useProject } from '../project'
import { inputsKey } from '../summaries'
import { t } from '../text'
import { draftWith, numericInputs, type NumericInput } from './inputs'
import { summaryAt, type SweepPoint } from './outputs'
import SweepForm from './SweepForm.vue'
import SweepResults from './SweepResults.vue'

const project = useProject()
const batch = new Batch(backend, 'sweep')
const sweep = shallowRef<{ calculationId: string; input: NumericInput; points: SweepPoint[] }>()

/** Stays as it was while another page is shown, so that editing a calculation does no work here. */
const subject = computed<typeof project.selected>((last) => (project.page === 'sweep' ? project.selected : last))
const parsed = computed(() => subject.value && parseCase(subject.value.draft))
const inputs = computed(() => (parsed.value?.ok ? numericInputs(parsed.value.value) : []))

const shown = computed(() => {
  if (!subject.value || sweep.value?.calculationId !== subject.value.id) return undefined
  const { input, points } = sweep.value
  const present = inputs.value.find(({ key }) => key === input.key)
  // A change in the swept input itself leaves the curve true.
  const stale =
    !present || inputsKey(draftWith(subject.value.draft, input, points[0].value)) !== inputsKey(points[0].draft)
  return { input: { ...input, value: present?.value }, points, stale }
})

function run(input: NumericInput, values: number[]): void {
  if (!subject.value) return
  const { id: calculationId, draft } = subject.value
  const points: SweepPoint[] = values.map((value) => ({ value, draft: draftWith(draft, input, value) }))
  sweep.value = { calculationId, input, points }
  void batch.run(
    points.map((point) => point.draft),
    (index, outcome) => {
      points[index] = { ...points[index], outcome }
      sweep.value = { calculationId, input, points: [...points] }
    },
  )
}

function apply(point: SweepPoint): void {
  if (!subject.value || !sweep.value) return
  const { id } = subject.value
  const draft = draftWith(subject.value.draft, sweep.value.input, point.value)
  const summary = summaryAt(point)
  editCalculation(id, draft)
  if (summary) project.keepResult({ id, draft }, summary)
}

onUnmounted(() => batch.cancel())
</script>

<template>
  <div class="shell-page sweep">
    <h1>{{ t('shell.page.sweep') }}</h1>
    <p>{{ t(subject ? 'sweep.lead' : 'sweep.needsCalculation') }}</p>
    <SweepForm v-if="subject && inputs.length" :key="subject.id" :inputs="inputs" @run="run">
      <label v-if="project.page === 'sweep'" class="calculation">
        {{ t('sweep.calculation') }}
        <ElSelect :model-value="subject.id" filterable @update:model-value="project.show('sweep', $event)">
          <ElOption
            v-for="each in project.content.calculations"
            :key="each.id"
            :value="each.id"
            :label="nameOf(each)"
          />
        </ElSelect>
      </label>
    </SweepForm>
    <div v-else-if="subject && parsed?.ok === false" class="shell-fail">
      {{ t('sweep.unfinished', { name: nameOf(subject), problem: caseFailureText(parsed.failure, subject.draft) }) }}
    </div>
    <SweepResults v-if="shown" v-bind="shown" @apply="apply">
      <BatchProgress :batch="batch" />
    </SweepResults>
    <BatchProgress v-else :batch="batch" />
  </div>
</template>

<style scoped>
.sweep {
  display: flex;
  flex-direction: column;
}

.sweep :deep(label) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  color: var(--text-muted);
  font-size: 12px;
}

.calculation {
  flex: 1;
}
</style>
