<script setup lang="ts">
import { computed } from 'vue'
import { aircraft } from '@shared/libraries/aircraft'
import { liftTrucks } from '@shared/libraries/lift-trucks'
import type { LibraryEntry } from '@shared/project/content'
import { useSettings } from '../../shell/settings'
import { t } from '../../shell/text'
import PresetMenu from '../PresetMenu.vue'
import { useUserLibrary } from '../user-library'

/** Picks a copy of a library vehicle, one of the user's own, or a plain axle to edit. */
defineProps<{ label: string }>()
const emit = defineEmits<{ pick: [vehicle: LibraryEntry] }>()

const settings = useSettings()
const library = useUserLibrary()
const shelves = computed(() => {
  const wheels = [-0.9, 0.9].map((y) => ({ x: 0, y }))
  const axle = { name: t('editor.vehicle.axle'), wheels, wheelLoad: '50 kN', tyrePressure: '0.7 MPa' }
  const shelved: [string, LibraryEntry[]][] = [
    [t('editor.library.own'), [...library.entries('vehicles'), axle]],
    [t('editor.vehicle.liftTrucks'), liftTrucks.map(({ vehicle }) => vehicle(settings.locale))],
    [t('editor.vehicle.aircraft'), aircraft.map(({ vehicle }) => vehicle(settings.locale))],
  ]
  return shelved.map(([title, vehicles]) => ({
    title,
    entries: vehicles.map((value) => ({ name: String(value.name), value })),
  }))
})
</script>

<template>
  <PresetMenu :label :shelves @pick="emit('pick', $event)" />
</template>
