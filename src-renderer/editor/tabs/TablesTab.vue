<script setup lang="ts">
import { resultTables } from '@shared/exchange/result-tables'
import type { Result } from '@shared/kinds'
import type { Presentation } from '@shared/presentation/presentation'
import ExportTables from '../../exchange/ExportTables.vue'
import { t } from '../../shell/text'
import ResultTable from '../../views/ResultTable.vue'

/** Only a `current` result can be exported: a full one, of the present inputs. */
defineProps<{ name: string; presentation: Presentation; result: Result; current: boolean }>()
</script>

<template>
  <div class="tables from-result">
    <ExportTables :name :tables="() => resultTables(presentation, result)" :disabled="!current" class="export" />
    <section v-for="table in presentation.tables" :key="table.id">
      <h3 class="view-heading">{{ t(table.title) }}</h3>
      <ResultTable :table />
    </section>
  </div>
</template>

<style scoped>
.tables {
  position: relative;
  padding: 1px 12px 16px;
}
.export {
  float: right;
  margin: 6px 0 0 12px;
}
section > :last-child {
  clear: both;
}
</style>
