<script setup lang="ts">
import type { FieldPath } from '@shared/failure'
import FoldGroup from '../../fields/FoldGroup.vue'
import { useForm } from '../../fields/form'
import ListField from '../../fields/ListField.vue'
import ProblemNotes from '../../fields/ProblemNotes.vue'
import SchemaField from '../../fields/SchemaField.vue'
import { t } from '../../shell/text'
import TruckFields from './TruckFields.vue'
import TruckMenu from './TruckMenu.vue'

const form = useForm()
const inside = (path: FieldPath, key: string): FieldPath => [...path, key]
</script>

<template>
  <FoldGroup
    :paths="['fleet']"
    :folded="!form.items('fleet').length"
    :summary="String(form.items('fleet').length || '')"
  >
    <p class="field-note">{{ t('hint.floorFleet') }}</p>
    <ListField path="fleet" :columns="['vehicle.name', 'passesPerDay']" bare hide-add>
      <template #details="{ path }">
        <ProblemNotes :path="inside(path, 'passesPerDay')" />
        <SchemaField v-for="key in ['axles', 'speed']" :key :path="inside(path, key)" />
        <TruckFields :path="inside(path, 'vehicle')" />
      </template>
      <template #actions>
        <TruckMenu
          :label="t('floor.form.addTruck')"
          data-test="add-truck"
          @pick="form.append('fleet', { vehicle: $event, passesPerDay: 50 })"
        />
      </template>
    </ListField>
  </FoldGroup>
</template>
