<script setup lang="ts">
import { computed } from 'vue'
import { concretePresets } from '@shared/libraries/concrete'
import type { LibraryEntry } from '@shared/project/content'
import { t } from '../../shell/text'
import { toPath, type Path } from '../draft-paths'
import { useForm } from '../form'
import KeepButton from '../KeepButton.vue'
import PresetMenu from '../PresetMenu.vue'
import SchemaMembers from '../SchemaMembers.vue'
import { useUserLibrary } from '../user-library'

/** One layer of the section, with the materials to choose from. The slot adds actions. */
const props = defineProps<{ path: Path; except?: string[] }>()

const form = useForm()
const library = useUserLibrary()
const presets = computed(() => concretePresets(form.number(toPath(props.path, 'thickness')) ?? 1))
const note = computed(() => {
  const name = form.value(toPath(props.path, 'name'))
  return presets.value.find(({ material }) => material.name === name)?.note
})
const entry = (value: LibraryEntry): { name: string; value: LibraryEntry } => ({ name: String(value.name), value })
const shelves = computed(() => [
  { title: t('editor.library.own'), entries: library.entries('materials').map(entry) },
  ...(['sp63', 'en1992', 'airfield'] as const).map((family) => ({
    title: t(`editor.concrete.${family}`),
    entries: presets.value.filter((preset) => preset.family === family).map(({ material }) => entry(material)),
  })),
])

/** The former material's strength goes with it, so that it is never taken for the new one's. */
function useMaterial(material: LibraryEntry): void {
  const thickness = form.value(toPath(props.path, 'thickness'))
  form.set(props.path, thickness === undefined ? material : { ...material, thickness })
}
</script>

<template>
  <SchemaMembers :path :except />
  <p v-if="note" class="field-note">{{ t(note) }}</p>
  <div class="field-actions">
    <PresetMenu :label="t('editor.material')" :shelves @pick="useMaterial" />
    <KeepButton :path shelf="materials" />
    <slot />
  </div>
</template>
