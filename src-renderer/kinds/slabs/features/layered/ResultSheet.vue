<script setup lang="ts">
import { computed } from 'vue'
import type { Presentation } from '@shared/presentation/presentation'
import { t } from '../../../../shell/text'
import DiagramChart from '../../../../views/DiagramChart.vue'
import ResultTable from '../../../../views/ResultTable.vue'
import ViewFrame from '../../../../views/ViewFrame.vue'

/** Some of a presentation's diagrams and tables, in the order of `ids`. A slot named for a table's id stands under it. */
const props = defineProps<{ presentation: Presentation; ids: string[] }>()

const parts = computed(() =>
  props.ids.map((id) => ({
    id,
    diagram: props.presentation.diagrams.find((diagram) => diagram.id === id),
    table: props.presentation.tables.find((table) => table.id === id),
  })),
)
</script>

<template>
  <div>
    <template v-for="{ id, diagram, table } in parts" :key="id">
      <ViewFrame v-if="diagram" :name="t(diagram.title)" titled class="diagram"><DiagramChart :diagram /></ViewFrame>
      <section v-if="table">
        <h3 class="view-heading">{{ t(table.title) }}</h3>
        <ResultTable :table />
        <slot :name="id" />
      </section>
    </template>
  </div>
</template>

<style scoped>
.diagram {
  height: max(250px, 33vh);
}
section {
  padding: 0 12px 10px;
}
</style>
