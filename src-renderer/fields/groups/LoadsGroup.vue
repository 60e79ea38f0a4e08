<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { FieldPath } from '@shared/failure'
import { childValue } from '@shared/schema/describe'
import ImportTable from '../../exchange/ImportTable.vue'
import { t } from '../../shell/text'
import { isRecord } from '../draft-paths'
import FoldGroup from '../FoldGroup.vue'
import { useForm } from '../form'
import ListField from '../ListField.vue'
import SchemaMembers from '../SchemaMembers.vue'
import { middleOf, middleRegion } from './new-items'
import VehicleFields from './VehicleFields.vue'
import VehicleMenu from './VehicleMenu.vue'
import WheelFootprint from './WheelFootprint.vue'

/** The list at `loads`. It offers the types of load that the schema allows there. */
const form = useForm()
const loads = computed(() => form.items('loads'))
const types = computed(() => {
  const item = form.field('loads.0')
  return item?.type === 'variants' ? Object.keys(item.variants) : ['wheel']
})
const typeAt = (path: FieldPath): string => String(form.value([...path, 'type']))
const columns = ['x', 'y', 'force']
const shownElsewhere: Record<string, string[] | undefined> = {
  wheel: ['type', ...columns, 'radius', 'pressure', 'size'],
  area: ['type'],
  vehicle: ['type', ...columns, 'vehicle'],
}

function nameAt(path: FieldPath): string {
  const name = form.value([...path, 'name']) ?? form.value([...path, 'vehicle', 'name'])
  return name ? String(name) : t(typeAt(path) === 'area' ? 'option.loadType.area' : 'field.vehicle')
}

function addWheel(): void {
  const last = loads.value.findLast((load) => childValue(load, 'type') === 'wheel')
  const { name, ...like } = isRecord(last) ? last : { name: '', type: 'wheel', force: '50 kN', pressure: '0.7 MPa' }
  form.append('loads', { ...like, ...middleOf(form) })
}

function importWheels(wheels: unknown[], mode: 'replace' | 'append'): void {
  const kept = loads.value.filter((load) => mode === 'append' || childValue(load, 'type') !== 'wheel')
  form.set('loads', [...kept, ...wheels])
}

function addArea(): void {
  form.revealed.value = ['loads', loads.value.length]
  form.append('loads', { type: 'area', ...middleRegion(form), pressure: '20 kPa' })
}
</script>

<template>
  <FoldGroup :paths="['loads']" :summary="String(loads.length)">
    <ListField path="loads" :columns :sample="{ type: 'wheel' }" bare hide-add>
      <template #summary="{ path }">{{ nameAt(path) }}</template>
      <template #details="{ path }">
        <SchemaMembers :path :except="shownElsewhere[typeAt(path)]" />
        <WheelFootprint v-if="typeAt(path) === 'wheel'" :path />
        <VehicleFields v-if="typeAt(path) === 'vehicle'" :path="[...path, 'vehicle']" />
      </template>
      <template #actions>
        <ElButton :icon="Plus" data-test="add-wheel" @click="addWheel">{{ t('option.loadType.wheel') }}</ElButton>
        <ElButton v-if="types.includes('area')" :icon="Plus" @click="addArea">{{ t('option.loadType.area') }}</ElButton>
        <VehicleMenu
          v-if="types.includes('vehicle')"
          :label="t('field.vehicle')"
          data-test="add-vehicle"
          @pick="form.append('loads', { type: 'vehicle', ...middleOf(form), vehicle: $event })"
        />
        <ImportTable table="wheels" @import="importWheels" />
      </template>
    </ListField>
    <slot />
  </FoldGroup>
</template>
