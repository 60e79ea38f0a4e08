<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { Shelf } from '@shared/project/content'
import { t } from '../shell/text'
import { isRecord, type Path } from './draft-paths'
import { useForm } from './form'
import { useUserLibrary } from './user-library'

/** Saves the vehicle or the layer's material at `path` to the user's library, under its name. */
const props = defineProps<{ path: Path; shelf: Shelf }>()

const form = useForm()
const library = useUserLibrary()
const entry = computed(() => {
  const value = form.value(props.path)
  if (!isRecord(value) || !value.name || form.problemsUnder(props.path).length) return undefined
  const { thickness, ...kept } = value
  return kept
})
</script>

<template>
  <ElButton :disabled="!entry" :title="t('editor.library.keepHint')" @click="entry && library.keep(shelf, entry)">
    {{ t('editor.library.keep') }}
  </ElButton>
</template>
