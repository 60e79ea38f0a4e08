<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { quantity } from '@shared/units/dimensions'
import { t } from '../../shell/text'
import FoldGroup from '../FoldGroup.vue'
import { useForm } from '../form'
import ListField from '../ListField.vue'
import SchemaField from '../SchemaField.vue'
import LayerFields from './LayerFields.vue'

/** `except` names the inputs of a layer that this kind of case has no use for. */
const props = defineProps<{ except?: string[] }>()

const form = useForm()
const layers = computed(() => form.items('section.layers'))
const columns = ['thickness', 'modulus', 'poisson']
const summary = computed(() => {
  const total = layers.value.reduce<number>(
    (sum, _, at) => sum + (form.number(`section.layers.${at}.thickness`) ?? 0),
    0,
  )
  return t('verbatim', { text: quantity(total, 'thickness') })
})
const starter = (): unknown => ({
  thickness: '150 mm',
  modulus: '20000 MPa',
  poisson: 0.2,
  density: 2300,
  thermalExpansion: 1e-5,
})
const notInColumns = computed(() => [...columns, ...(props.except ?? [])])
</script>

<template>
  <FoldGroup :paths="['section']" :summary>
    <LayerFields v-if="layers.length === 1" path="section.layers.0" :except>
      <ElButton :icon="Plus" @click="form.append('section.layers', starter())">{{ t('editor.addLayer') }}</ElButton>
    </LayerFields>
    <template v-else>
      <ListField path="section.layers" :columns :starter bare>
        <template #details="{ path }"><LayerFields :path :except="notInColumns" /></template>
      </ListField>
      <SchemaField path="section.bonded" />
    </template>
    <slot />
  </FoldGroup>
</template>
