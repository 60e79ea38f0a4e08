<script setup lang="ts">
import { computed } from 'vue'
import { liftTrucks } from '@shared/libraries/lift-trucks'
import type { LibraryEntry } from '@shared/project/content'
import PresetMenu from '../../fields/PresetMenu.vue'
import { useUserLibrary } from '../../fields/user-library'
import { useSettings } from '../../shell/settings'
import { t } from '../../shell/text'

/** Picks a copy of a library lift truck or of one of the user's vehicles. */
defineProps<{ label: string }>()
const emit = defineEmits<{ pick: [vehicle: LibraryEntry] }>()

const [library, settings] = [useUserLibrary(), useSettings()]
const entry = (value: LibraryEntry): { name: string; value: LibraryEntry } => ({ name: String(value.name), value })
const shelves = computed(() => [
  { title: t('editor.library.own'), entries: library.entries('vehicles').map(entry) },
  { title: t('floor.form.liftTrucks'), entries: liftTrucks.map((truck) => entry(truck.vehicle(settings.locale))) },
])
</script>

<template>
  <PresetMenu :label :shelves @pick="emit('pick', $event)" />
</template>
