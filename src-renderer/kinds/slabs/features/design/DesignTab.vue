<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { Gear } from '@shared/kinds/slabs/design/gear'
import type { SlabsResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import type { Presentation } from '@shared/presentation/presentation'
import { quantity } from '@shared/units/dimensions'
import { useForm } from '../../../../fields/form'
import { t } from '../../../../shell/text'
import DiagramChart from '../../../../views/DiagramChart.vue'
import ResultTable from '../../../../views/ResultTable.vue'

const props = defineProps<{ input: SlabsCase; result: SlabsResult; presentation: Presentation }>()

const form = useForm()
const tables = computed(() => props.presentation.tables.filter(({ id }) => id === 'worst' || id === 'fleet'))
const diagrams = computed(() =>
  props.presentation.diagrams.filter(({ id }) => /^(utilisationByThickness|transition|position\d+)$/.test(id)),
)

const toWorst = computed(() => {
  const { worst } = props.result
  const { search, loads } = props.input
  if (!worst || !search) return []
  const { bottomAt } = worst.layers.reduce((best, layer) =>
    layer.maxBottomStress > best.maxBottomStress ? layer : best,
  )
  const edits = new Gear(loads).editsFor(bottomAt, search)
  return edits.length ? [...edits, { path: ['temperatureDifference'], value: bottomAt.temperatureDifference }] : []
})

function useThickness(layer: number, thickness: number): void {
  form.set(['section', 'layers', layer - 1, 'thickness'], thickness)
}
</script>

<template>
  <div class="design">
    <div class="actions">
      <ElButton
        v-if="result.thicknessDesign?.required"
        type="primary"
        data-test="use-thickness"
        @click="useThickness(result.thicknessDesign.layer, result.thicknessDesign.required)"
      >
        {{ t('design.form.useThickness', { thickness: quantity(result.thicknessDesign.required, 'thickness') }) }}
      </ElButton>
      <ElButton v-if="toWorst.length" data-test="go-to-worst" @click="form.apply(toWorst)">{{
        t('design.form.goToWorst')
      }}</ElButton>
    </div>
    <p v-if="result.worst" class="muted">{{ t('design.form.pickHint') }}</p>
    <ResultTable v-for="table in tables" :key="table.id" :table />
    <DiagramChart v-for="diagram in diagrams" :key="diagram.id" :diagram class="chart" />
  </div>
</template>

<style scoped>
.design {
  height: 100%;
  box-sizing: border-box;
  padding: 12px;
  overflow-y: auto;
}
.chart {
  height: 300px;
  margin-top: 12px;
}
</style>
