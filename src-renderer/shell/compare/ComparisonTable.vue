<script setup lang="ts">
import { computed } from 'vue'
import type { Failure } from '@shared/failure'
import type { Parameter } from '@shared/i18n/message'
import { formatParameter } from '@shared/i18n/translate'
import type { Figure } from '@shared/presentation/presentation'
import type { Calculation } from '@shared/project/content'
import { quantity } from '@shared/units/dimensions'
import { formatQuantity } from '@shared/units/format'
import { nameOf } from '../calculations'
import { caseFailureText } from '../notify'
import { useProject } from '../project'
import { useSettings } from '../settings'
import { summaryOf } from '../summaries'
import { t } from '../text'
import VerdictMark from '../VerdictMark.vue'
import { figureRows, inputRows, relativeChange } from './rows'

const props = defineProps<{ calculations: Calculation[]; failures: Map<string, Failure>; allInputs: boolean }>()

const mostInputRows = 400
/** As many as a field shows, so that inputs which differ also look different. */
const inputDigits = 6
const project = useProject()
const settings = useSettings()

const summaries = computed(() => props.calculations.map(({ draft }) => summaryOf(draft)))
const inputs = computed(() =>
  inputRows(props.calculations.map(({ draft }) => draft)).filter(({ differs }) => differs || props.allInputs),
)
const figureGroups = computed(() =>
  (['headlines', 'selfChecks'] as const)
    .map((name) => ({ name, rows: figureRows(summaries.value.map((summary) => summary?.[name] ?? [])) }))
    .filter(({ rows }) => rows.length),
)
const span = computed(() => props.calculations.length + 1)

function cellText(cell: Parameter | undefined, digits?: number): string {
  if (cell === undefined) return '—'
  const isQuantity = typeof cell === 'object' && 'dimension' in cell
  return isQuantity ? formatQuantity(cell, settings.locale, digits) : formatParameter(cell, settings.locale)
}

function changeText(base?: Figure, figure?: Figure): string {
  const change = relativeChange(base, figure)
  if (change === undefined) return ''
  return (
    (change > 0 ? '+' : '') + formatQuantity(quantity(Math.round(change * 1000) / 1000, 'percent'), settings.locale)
  )
}

function unsolvedText({ id, draft }: Calculation): string {
  const failure = props.failures.get(id)
  return failure ? caseFailureText(failure, draft) : t('project.state.unsolved')
}
</script>

<template>
  <table
    class="shell-table"
    :style="{ width: `min(100%, ${380 + 240 * calculations.length}px)` }"
    data-test="comparison"
  >
    <thead>
      <tr>
        <th class="label">{{ t('compare.quantity') }}</th>
        <th v-for="calculation in calculations" :key="calculation.id">
          <button class="shell-plain name" @click="project.show('calculation', calculation.id)">
            {{ nameOf(calculation) }}
          </button>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr>
        <th scope="row">{{ t('compare.verdict') }}</th>
        <td v-for="(summary, column) in summaries" :key="column">
          <template v-if="summary?.verdict">
            <VerdictMark :verdict="summary.verdict" />
            <div class="muted">{{ t(summary.verdict.governing) }}</div>
          </template>
          <span v-else-if="summary" class="muted">{{ t('compare.noVerdict') }}</span>
          <span v-else :class="failures.has(calculations[column].id) ? 'shell-fail' : 'muted'">
            {{ unsolvedText(calculations[column]) }}
          </span>
        </td>
      </tr>
    </tbody>
    <tbody>
      <tr>
        <th scope="rowgroup" :colspan="span">{{ t(allInputs ? 'compare.inputs' : 'compare.differingInputs') }}</th>
      </tr>
      <tr v-for="row in inputs.slice(0, mostInputRows)" :key="row.key" :class="{ differs: row.differs && allInputs }">
        <th scope="row">{{ t(row.label) }}</th>
        <td v-for="(cell, column) in row.cells" :key="column">{{ cellText(cell, inputDigits) }}</td>
      </tr>
      <tr v-if="!inputs.length || inputs.length > mostInputRows">
        <td class="muted" :colspan="span">
          {{ inputs.length ? t('compare.more', { count: inputs.length - mostInputRows }) : t('compare.noDifferences') }}
        </td>
      </tr>
    </tbody>
    <tbody v-for="{ name, rows } in figureGroups" :key="name">
      <tr>
        <th scope="rowgroup" :colspan="span">{{ t(`compare.${name}`) }}</th>
      </tr>
      <tr v-for="row in rows" :key="row.key">
        <th scope="row">{{ t(row.label) }}</th>
        <td v-for="(cell, column) in row.cells" :key="column">
          {{ cellText(cell) }}
          <span v-if="name === 'headlines'" class="change muted">{{ changeText(row.cells[0], cell) }}</span>
        </td>
      </tr>
    </tbody>
    <tbody v-if="summaries.some((summary) => summary?.warnings.length)">
      <tr>
        <th scope="row">{{ t('compare.warnings') }}</th>
        <td v-for="(summary, column) in summaries" :key="column" class="shell-warn">
          <p v-for="(warning, index) in summary?.warnings" :key="index">{{ t(warning) }}</p>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  table-layout: fixed;
}

thead th {
  position: sticky;
  top: -18px;
}

tbody :is(th, td) {
  vertical-align: top;
}

.label {
  width: 360px;
}

.name {
  color: var(--accent);
}

.differs {
  background: var(--surface-selected);
}

.change {
  margin-left: 6px;
  font-size: 12px;
}

p {
  margin: 0 0 4px;
  font-size: 12px;
}
</style>
