<script setup lang="ts">
import { computed } from 'vue'
import { membersOf } from '@shared/schema/describe'
import { isScalar } from './draft-paths'
import FoldGroup from './FoldGroup.vue'
import { useForm } from './form'
import SchemaField from './SchemaField.vue'

/** Every top-level input not named in `except`, as the schema has it, so that none is left without a field. */
const props = defineProps<{ except?: string[]; folded?: boolean }>()

const form = useForm()
const members = computed(() => {
  const skipped = ['format', 'kind', 'title', ...(props.except ?? [])]
  return Object.entries(membersOf(form.root.value, form.draft.value)).filter(([key]) => !skipped.includes(key))
})
const single = computed(() => members.value.filter(([, field]) => isScalar(field)).map(([key]) => key))
const compound = computed(() => members.value.filter(([, field]) => !isScalar(field)).map(([key]) => key))
</script>

<template>
  <FoldGroup v-for="key in compound" :key :paths="[key]" :folded><SchemaField :path="key" bare /></FoldGroup>
  <FoldGroup v-if="single.length" title="editor.group.other" :paths="single" :folded />
</template>
