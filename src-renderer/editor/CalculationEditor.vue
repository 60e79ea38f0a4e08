<script setup lang="ts">
import { computed, provide, shallowRef, watch } from 'vue'
import { fieldsOf, isKind, parseCase, type Result } from '@shared/kinds'
import type { Draft } from '@shared/kinds/definition'
import { provideForm } from '../fields/form'
import { userLibraryKey, type LibraryEntry, type Shelf } from '../fields/user-library'
import { moduleOf } from '../kinds/kind-module'
import FormPane from './FormPane.vue'

const props = defineProps<{ calculationId: string | number; draft: Draft; library?: Record<Shelf, LibraryEntry[]> }>()
const emit = defineEmits<{
  edit: [draft: Draft, gesture?: string]
  solved: [solved: { draft: Draft; result: Result; seconds: number }]
  keep: [shelf: Shelf, entry: LibraryEntry]
}>()

/** Follows our own edits at once, so that two in one tick build on each other. */
const current = shallowRef(props.draft)
watch(
  () => props.draft,
  (draft) => (current.value = draft),
)

const kind = computed(() => (isKind(current.value.kind) ? current.value.kind : 'slabs'))
const parsed = computed(() => parseCase(current.value))
const problems = computed(() => (parsed.value.ok ? [] : parsed.value.failure.problems))

provideForm(
  current,
  computed(() => fieldsOf(kind.value)),
  problems,
  (draft, gesture) => {
    current.value = draft
    emit('edit', draft, gesture)
  },
)
provide(userLibraryKey, {
  entries: (shelf) => props.library?.[shelf] ?? [],
  keep: (shelf, entry) => emit('keep', shelf, entry),
})
</script>

<template>
  <div style="display: grid; grid-template-columns: 344px 1fr; min-height: 0">
    <FormPane :content="moduleOf(kind).form" />
  </div>
</template>
