<script setup lang="ts">
import { ElButton, ElOption, ElSelect } from 'element-plus'
import { computed, ref } from 'vue'
import { quantity, type Quantity } from '@shared/units/dimensions'
import { formatQuantity } from '@shared/units/format'
import ExportTables from '../../exchange/ExportTables.vue'
import DiagramChart from '../../views/DiagramChart.vue'
import ViewFrame from '../../views/ViewFrame.vue'
import { caseFailureText } from '../notify'
import { useSettings } from '../settings'
import { t } from '../text'
import VerdictMark from '../VerdictMark.vue'
import type { NumericInput } from './inputs'
import { outputAt, summaryAt, sweepDiagram, sweepOutputs, sweepTable, type SweepPoint } from './outputs'

const props = defineProps<{ input: NumericInput; points: SweepPoint[]; stale: boolean }>()
const emit = defineEmits<{ apply: [point: SweepPoint] }>()

const settings = useSettings()
const chosenId = ref<string>()

const outputs = computed(() => sweepOutputs(props.points))
const output = computed(() => outputs.value.find(({ id }) => id === chosenId.value) ?? outputs.value.at(0))
const rows = computed(() =>
  props.points.map((point) => ({
    point,
    summary: summaryAt(point),
    figure: output.value && outputAt(point, output.value.id),
    failure: point.outcome?.ok === false ? caseFailureText(point.outcome.failure, point.draft) : undefined,
  })),
)
const warnings = computed(() => [
  ...new Map(
    rows.value.flatMap(({ summary }) => summary?.warnings ?? []).map((warning) => [warning.code, warning]),
  ).values(),
])

const text = (value?: Quantity): string => (value ? formatQuantity(value, settings.locale) : '—')
</script>

<template>
  <div class="bar shell-row">
    <label v-if="output" class="output">
      {{ t('sweep.output') }}
      <ElSelect :model-value="output.id" data-test="sweep-output" @update:model-value="chosenId = $event">
        <ElOption v-for="{ id, label } in outputs" :key="id" :value="id" :label="t(label)" />
      </ElSelect>
    </label>
    <ExportTables
      v-if="output"
      :name="t('shell.page.sweep')"
      :tables="() => [sweepTable(input, points)]"
      :disabled="stale"
    />
    <slot />
    <span v-if="stale" class="shell-warn" role="status">{{ t('sweep.stale') }}</span>
  </div>
  <div class="results" :class="{ stale }">
    <ViewFrame v-if="output" :name="t(output.label)">
      <DiagramChart :diagram="sweepDiagram(input, output, points)" />
    </ViewFrame>
    <div class="points">
      <table class="shell-table">
        <thead>
          <tr>
            <th class="end">{{ t('sweep.value') }}</th>
            <th class="end">{{ t('sweep.result') }}</th>
            <th colspan="2">{{ t('compare.verdict') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ point, summary, figure, failure } in rows" :key="point.value" data-test="sweep-point">
            <td class="end">{{ text(quantity(point.value, input.dimension)) }}</td>
            <td v-if="failure" colspan="3" class="shell-fail">{{ failure }}</td>
            <template v-else>
              <td class="end">{{ text(figure) }}</td>
              <td class="verdict">
                <VerdictMark v-if="summary?.verdict" :verdict="summary.verdict" brief />
                <span
                  v-if="summary?.warnings.length"
                  class="shell-warn"
                  :title="summary.warnings.map((each) => t(each)).join('\n')"
                >
                  ⚠
                </span>
              </td>
              <td class="end">
                <ElButton
                  link
                  type="primary"
                  :disabled="stale"
                  :title="t('sweep.applyHint')"
                  @click="emit('apply', point)"
                >
                  {{ t('sweep.apply') }}
                </ElButton>
              </td>
            </template>
          </tr>
        </tbody>
      </table>
      <p v-for="warning in warnings" :key="warning.code" class="shell-warn">⚠ {{ t(warning) }}</p>
    </div>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  align-items: end;
  gap: 16px;
  min-height: 44px;
  margin: 12px 0 8px;
}

.output {
  flex: 0 0 420px;
}

.results {
  display: grid;
  flex: 1;
  grid-template: minmax(300px, 1fr) / minmax(0, 1fr) 380px;
  gap: 16px;
  min-height: 0;
}

.stale {
  opacity: 0.5;
}

.points {
  grid-column: 2;
  overflow-y: auto;
}

table {
  width: 100%;
}

.verdict {
  white-space: nowrap;
}

p {
  font-size: 12px;
}
</style>
