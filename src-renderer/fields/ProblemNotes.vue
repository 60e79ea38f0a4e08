<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../shell/text'
import { toPath, type Path } from './draft-paths'
import { labelText } from './field-texts'
import { useForm } from './form'

/** What is wrong at `path`, and with `deep` also inside it. */
const props = defineProps<{ path: Path; deep?: boolean }>()

const form = useForm()
const notes = computed(() => {
  const depth = toPath(props.path).length
  return form.problemsUnder(props.path).flatMap(({ path = [], message }) => {
    if (path.length === depth) return [t(message)]
    const label = labelText(form.field(path))
    return props.deep ? [label ? `${label}: ${t(message)}` : t(message)] : []
  })
})
</script>

<template>
  <p v-for="note in new Set(notes)" :key="note" class="field-problem">{{ note }}</p>
</template>
