<script setup lang="ts">
import { computed } from 'vue'
import { commonWheelLoad, vehicleSchema } from '@shared/parts/vehicle'
import { quantity } from '@shared/units/dimensions'
import { t } from '../../shell/text'
import { toPath, type Path } from '../draft-paths'
import { useForm } from '../form'
import ImportList from '../ImportList.vue'
import KeepButton from '../KeepButton.vue'
import ListField from '../ListField.vue'
import ProblemNotes from '../ProblemNotes.vue'
import SchemaMembers from '../SchemaMembers.vue'
import VehicleMenu from './VehicleMenu.vue'
import WheelFootprint from './WheelFootprint.vue'

/** The vehicle at `path`, with the libraries to choose from. */
const props = defineProps<{ path: Path; except?: string[] }>()

const form = useForm()
const loadFromMass = computed(() => {
  const vehicle = vehicleSchema.safeParse(form.value(props.path)).data
  const force = vehicle && vehicle.wheelLoad === undefined && commonWheelLoad(vehicle)
  return force ? quantity(force, 'force') : undefined
})
</script>

<template>
  <div class="field-actions">
    <VehicleMenu :label="t('editor.vehicle.choose')" @pick="form.set(path, $event)" />
    <KeepButton :path shelf="vehicles" />
  </div>
  <SchemaMembers :path :except="['wheels', ...(except ?? [])]" />
  <p v-if="loadFromMass" class="field-note">{{ t('editor.vehicle.loadFromMass', { force: loadFromMass }) }}</p>
  <ListField :path="toPath(path, 'wheels')" :columns="['x', 'y', 'force']">
    <template #details="{ path: wheel }">
      <WheelFootprint :path="wheel" />
      <ProblemNotes :path="wheel" />
    </template>
    <template #actions><ImportList table="vehicleWheels" :path="[...path, 'wheels']" /></template>
  </ListField>
</template>
