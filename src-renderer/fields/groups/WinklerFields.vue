<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { Plus } from '@element-plus/icons-vue'
import { t } from '../../shell/text'
import { useForm } from '../form'
import ListField from '../ListField.vue'
import SchemaField from '../SchemaField.vue'
import { weakRegion } from './new-items'

/** `uniform` offers no lenses and zones; `soilMass` adds the inputs that only dynamics needs. */
const props = defineProps<{ uniform?: boolean; soilMass?: boolean }>()

const form = useForm()
const regions = computed(() => (['lenses', 'zones'] as const).filter((key) => form.field(['ground', key])))
const surveyed = computed(
  () =>
    form.value('ground.modulus') === undefined &&
    (form.items('ground.boreholes').length > 0 || form.value('ground.grid') !== undefined),
)
const soilPaths = computed(() =>
  ['ground.density', 'ground.activeDepth'].filter((path) => props.soilMass || form.value(path) !== undefined),
)
</script>

<template>
  <SchemaField v-if="!surveyed" path="ground.modulus" />
  <SchemaField v-for="path in soilPaths" :key="path" :path />
  <template v-for="key in regions" :key>
    <ListField v-if="form.items(['ground', key]).length" :path="['ground', key]" hide-add />
  </template>
  <div v-if="!uniform" class="field-actions">
    <ElButton
      v-for="key in regions"
      :key
      :icon="Plus"
      :data-hint="t(`hint.${key}`)"
      @click="form.append(['ground', key], weakRegion(form))"
    >
      {{ t(`editor.add.${key}`) }}
    </ElButton>
  </div>
</template>
