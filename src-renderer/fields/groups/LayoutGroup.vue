<script setup lang="ts">
import { ElCheckbox } from 'element-plus'
import { computed, ref, watchEffect } from 'vue'
import { precastSlabs, type PrecastSlab } from '@shared/libraries/precast'
import { quantity } from '@shared/units/dimensions'
import { t } from '../../shell/text'
import FoldGroup from '../FoldGroup.vue'
import { useForm, type Edit } from '../form'
import ListField from '../ListField.vue'
import PresetMenu from '../PresetMenu.vue'
import ProblemNotes from '../ProblemNotes.vue'
import { siValue } from '../quantity-text'
import SlabSizes from './SlabSizes.vue'

const form = useForm()
const lines = ['layout.columns', 'layout.rows']
const unequal = computed(() =>
  lines.some((path) => new Set(form.items(path).map((size) => siValue(size, 'length'))).size > 1),
)
/** The lists stay when the sizes become equal, so that they do not vanish while being typed in. */
const listed = ref(false)
watchEffect(() => unequal.value && (listed.value = true))
const summary = computed(() => lines.map((path) => form.items(path).length).join(' × '))

function nameOf({ name, length, width, thickness }: PrecastSlab): string {
  const sizes = [length, width].flatMap((size) => (size ? t('verbatim', { text: quantity(size, 'length') }) : []))
  if (thickness) sizes.push(t('verbatim', { text: quantity(thickness, 'thickness') }))
  return `${name}: ${sizes.join(' × ')}`
}

const shelves = computed(() =>
  (['makers', 'uvarov'] as const).map((source) => ({
    title: t(`editor.precast.${source}`),
    entries: precastSlabs.filter((slab) => slab.source === source).map((value) => ({ name: nameOf(value), value })),
  })),
)

function usePrecast({ length, width, thickness }: PrecastSlab): void {
  const filled = (path: string, size?: number): Edit[] =>
    size ? [{ path, value: form.items(path).map(() => size) }] : []
  const top = thickness ? [{ path: 'section.layers.0.thickness', value: thickness }] : []
  form.apply([...filled(lines[0], length), ...filled(lines[1], width), ...top])
}
</script>

<template>
  <FoldGroup :paths="['layout']" :summary>
    <div v-if="listed" class="lists"><ListField v-for="path in lines" :key="path" :path /></div>
    <template v-else>
      <SlabSizes :path="lines[0]" label="field.rangeX" />
      <SlabSizes :path="lines[1]" label="field.rangeY" />
    </template>
    <ProblemNotes path="layout" />
    <ElCheckbox v-model="listed" class="field-flag" :disabled="unequal">{{ t('editor.layout.unequal') }}</ElCheckbox>
    <div class="field-actions">
      <PresetMenu :label="t('editor.precast')" :shelves @pick="usePrecast" />
      <slot />
    </div>
  </FoldGroup>
</template>

<style scoped>
.lists {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
</style>
