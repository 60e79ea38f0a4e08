<script setup lang="ts">
import { computed } from 'vue'
import { useForm } from '../form'
import SchemaMembers from '../SchemaMembers.vue'
import VariantSelect from '../VariantSelect.vue'

const props = defineProps<{ path: string }>()

const form = useForm()
const directions = ['betweenColumns', 'betweenRows']
const starters = computed(() => {
  const present = form.value(props.path)
  return {
    dowels: { type: 'dowels', diameter: '25 mm', spacing: '300 mm' },
    pins: { type: 'pins', offsets: [0.5] },
    byDirection: { type: 'byDirection', betweenColumns: present, betweenRows: present },
  }
})
</script>

<template>
  <VariantSelect :path :label="path === 'joints' ? 'editor.jointType' : undefined" :starters />
  <SchemaMembers :path :except="['type', ...directions]" />
  <template v-for="key in directions" :key>
    <div v-if="form.field(`${path}.${key}`)" class="field-nest"><JointFields :path="`${path}.${key}`" /></div>
  </template>
</template>
