<script setup lang="ts">
import { computed, ref } from 'vue'
import { liftTrucks } from '@shared/libraries/lift-trucks'
import type { LibraryEntry } from '@shared/project/content'
import PresetMenu from '../../fields/PresetMenu.vue'
import { useUserLibrary } from '../../fields/user-library'
import { useSettings } from '../../shell/settings'
import { t } from '../../shell/text'
import CapacityDialog from './CapacityDialog.vue'

/** Picks a copy of a library lift truck or of one of the user's vehicles. */
defineProps<{ label: string }>()
const emit = defineEmits<{ pick: [vehicle: LibraryEntry] }>()
defineOptions({ inheritAttrs: false })

const [library, settings] = [useUserLibrary(), useSettings()]
const asksCapacity = ref(false)
const entry = (value: LibraryEntry): { name: string; value: LibraryEntry | undefined } => ({
  name: String(value.name),
  value,
})
const shelves = computed(() => [
  { title: t('editor.library.own'), entries: library.entries('vehicles').map(entry) },
  {
    title: t('floor.form.liftTrucks'),
    entries: [
      ...liftTrucks.map((truck) => entry(truck.vehicle(settings.locale))),
      { name: t('floor.form.otherCapacity'), value: undefined },
    ],
  },
])
</script>

<template>
  <PresetMenu v-bind="$attrs" :label :shelves @pick="$event ? emit('pick', $event) : (asksCapacity = true)" />
  <CapacityDialog v-if="asksCapacity" @pick="emit('pick', $event)" @close="asksCapacity = false" />
</template>
