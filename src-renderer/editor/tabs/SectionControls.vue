<script setup lang="ts">
import { ElButton, ElOption, ElSelect } from 'element-plus'
import type { Line } from '@shared/drawing/sampling'
import type { FieldMap } from '@shared/presentation/presentation'
import { siValue } from '../../fields/quantity-text'
import QuantityInput from '../../fields/QuantityInput.vue'
import { t } from '../../shell/text'
import { endNames } from '../../views/plan/plan-paths'
import { useViewChoice } from '../view-choice'

/** Chooses the fields along the section line, and the line's ends by number. */
const props = defineProps<{ maps: FieldMap[]; chosen: string[]; line: Line }>()

const { sectionMapIds, drawnLine } = useViewChoice()
const axes = ['x', 'y'] as const

function setEnd(end: number, axis: 'x' | 'y', typed: unknown): void {
  const value = siValue(typed, 'length')
  if (value !== undefined) drawnLine.value = props.line.with(end, { ...props.line[end], [axis]: value }) as Line
}
</script>

<template>
  <div class="controls">
    <ElSelect
      multiple
      popper-class="map-menu"
      data-test="section-fields"
      :model-value="chosen"
      :aria-label="t('editor.section.fields')"
      :placeholder="t('editor.section.fields')"
      @change="sectionMapIds = $event"
    >
      <ElOption v-for="{ id, label } in maps" :key="id" :value="id" :label="t(label)" />
    </ElSelect>
    <template v-for="(point, end) in line" :key="end">
      <b>{{ endNames[end] }}</b>
      <QuantityInput
        v-for="axis in axes"
        :key="axis"
        :model-value="Number(point[axis].toFixed(3))"
        dimension="length"
        :aria-label="`${endNames[end]}, ${axis}`"
        @update:model-value="setEnd(end, axis, $event)"
      />
    </template>
    <ElButton :disabled="!drawnLine" @click="drawnLine = undefined">{{ t('editor.section.throughPeak') }}</ElButton>
  </div>
</template>

<style scoped>
.controls {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 6px 10px 0;
}
.el-select {
  flex: 1;
  min-width: 0;
}
b {
  margin-left: 6px;
}
.controls :deep(.field-box) {
  flex: 0 0 72px;
}
</style>
