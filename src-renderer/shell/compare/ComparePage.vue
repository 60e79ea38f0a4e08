<script setup lang="ts">
import { ElButton, ElCheckbox, ElOption, ElSelect } from 'element-plus'
import { computed, onActivated, onDeactivated, onUnmounted, ref, shallowReactive, watch } from 'vue'
import type { Failure } from '@shared/failure'
import { backend } from '../../backend'
import { Batch } from '../batch'
import BatchProgress from '../BatchProgress.vue'
import { nameOf } from '../calculations'
import { useProject } from '../project'
import { summaryOf } from '../summaries'
import { t } from '../text'
import ComparisonTable from './ComparisonTable.vue'

const mostColumns = 6
const columnsAtFirst = 3

const project = useProject()
const batch = new Batch(backend, 'compare')
const chosenIds = ref<string[]>()
const allInputs = ref(false)
const active = ref(false)
const failures = shallowReactive(new Map<string, Failure>())

/** Until the user chooses: the selected calculation, with those of its kind just before it or else after it. */
const suggestedIds = computed(() => {
  const { calculations } = project.content
  const alike = calculations.filter(({ draft }) => draft.kind === project.selected?.draft.kind)
  const ids = (alike.length > 1 ? alike : calculations).map(({ id }) => id)
  const first = Math.max(0, ids.indexOf(project.selectedId ?? '') + 1 - columnsAtFirst)
  return ids.slice(first, first + columnsAtFirst)
})
const compared = computed(() =>
  (chosenIds.value ?? suggestedIds.value).flatMap((chosen) =>
    project.content.calculations.filter(({ id }) => id === chosen),
  ),
)
const unsolved = computed(() => compared.value.filter(({ id, draft }) => !summaryOf(draft) && !failures.has(id)))

function solveMissing(): void {
  failures.clear()
  const missing = unsolved.value
  void batch.run(
    missing.map(({ draft }) => draft),
    (index, outcome) =>
      outcome.ok ? project.keepResult(missing[index], outcome.value) : failures.set(missing[index].id, outcome.failure),
  )
}

watch([compared, active], () => (active.value ? solveMissing() : batch.cancel()))
onActivated(() => (active.value = true))
onDeactivated(() => (active.value = false))
onUnmounted(() => batch.cancel())
</script>

<template>
  <div class="shell-page">
    <h1>{{ t('shell.page.compare') }}</h1>
    <p>{{ t(project.content.calculations.length > 1 ? 'compare.lead' : 'compare.needsTwo') }}</p>
    <div v-if="active && project.content.calculations.length" class="controls shell-row">
      <ElSelect
        :model-value="compared.map(({ id }) => id)"
        multiple
        filterable
        :multiple-limit="mostColumns"
        :placeholder="t('compare.choose')"
        :aria-label="t('shell.calculations')"
        data-test="compared"
        @update:model-value="chosenIds = $event"
      >
        <ElOption v-for="each in project.content.calculations" :key="each.id" :value="each.id" :label="nameOf(each)" />
      </ElSelect>
      <ElCheckbox v-model="allInputs">{{ t('compare.allInputs') }}</ElCheckbox>
      <BatchProgress :batch="batch" />
      <ElButton v-if="!batch.state.running && unsolved.length" @click="solveMissing">{{ t('batch.solve') }}</ElButton>
    </div>
    <ComparisonTable
      v-if="active && compared.length"
      :calculations="compared"
      :failures="failures"
      :all-inputs="allInputs"
    />
  </div>
</template>

<style scoped>
.controls {
  gap: 16px;
  margin-bottom: 12px;
}

.el-select {
  max-width: 620px;
}
</style>
