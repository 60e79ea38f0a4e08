<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { nameOf } from '../calculations'
import { useProject } from '../project'
import { t } from '../text'
import CalculationRow from './CalculationRow.vue'

const longestWithoutSearch = 12

const project = useProject()
const list = useTemplateRef('list')
const search = ref('')
const searchable = computed(() => project.content.calculations.length > longestWithoutSearch)
const shown = computed(() => {
  const wanted = searchable.value ? search.value.trim().toLowerCase() : ''
  return project.content.calculations.filter(
    (calculation) => calculation.id === project.selectedId || nameOf(calculation).toLowerCase().includes(wanted),
  )
})

async function reveal(focus: boolean): Promise<void> {
  await nextTick()
  const row = list.value?.querySelector<HTMLElement>('.selected [data-test=calculation]')
  row?.scrollIntoView({ block: 'nearest' })
  if (focus) row?.focus()
}

function step(shift: number): void {
  const next = shown.value[shown.value.findIndex(({ id }) => id === project.selectedId) + shift]
  if (next) project.show('calculation', next.id)
}

watch(
  () => project.selectedId,
  () => reveal(false),
  { immediate: true },
)
</script>

<template>
  <div v-if="searchable" class="search">
    <ElInput v-model="search" clearable :placeholder="t('shell.search')" :aria-label="t('shell.search')" />
  </div>
  <ul v-if="shown.length" ref="list">
    <CalculationRow
      v-for="calculation in shown"
      :key="calculation.id"
      :calculation="calculation"
      :selected="calculation.id === project.selectedId"
      @step="step"
      @refocus="reveal(true)"
    />
  </ul>
  <p v-else class="muted">{{ t('shell.noCalculations') }}</p>
</template>

<style scoped>
.search {
  padding: 0 8px 6px;
}

ul,
p {
  flex: 1;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}

p {
  padding: 4px 12px;
}
</style>
