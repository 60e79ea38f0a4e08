<script setup lang="ts">
import { isKind, parseCase, type Result } from '@shared/kinds'
import type { Draft } from '@shared/kinds/definition'
import type { Calculation } from '@shared/project/content'
import { summarise } from '@shared/project/summary'
import CalculationEditor from '../../editor/CalculationEditor.vue'
import { editCalculation } from '../calculations'
import { keepEntry } from '../library'
import { useProject } from '../project'
import { t } from '../text'

const props = defineProps<{ calculation: Calculation }>()
const project = useProject()

function keepResult({ draft, result }: { draft: Draft; result: Result }): void {
  const input = parseCase(draft)
  if (input.ok) project.keepResult({ id: props.calculation.id, draft }, summarise(input.value, result))
}
</script>

<template>
  <div v-if="isKind(calculation.draft.kind)" class="calculation-page" data-undoable>
    <CalculationEditor
      :calculation-id="calculation.id"
      :draft="calculation.draft"
      :library="project.content.library"
      @edit="(draft, gesture) => editCalculation(calculation.id, draft, gesture)"
      @solved="keepResult"
      @keep="keepEntry"
    />
  </div>
  <p v-else class="shell-page">{{ t('shell.unknownKind', { kind: calculation.draft.kind }) }}</p>
</template>

<style scoped>
.calculation-page {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-width: 0;
}
</style>
