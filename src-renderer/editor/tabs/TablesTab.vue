<script setup lang="ts">
import type { Presentation } from '@shared/presentation/presentation'
import { t } from '../../shell/text'
import ResultTable from '../../views/ResultTable.vue'

/** Only a `current` result can be exported: a full one, of the present inputs. */
defineProps<{ presentation: Presentation; current: boolean }>()
</script>

<template>
  <div class="tables from-result">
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
</style>
