<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import type { FieldMap } from '@shared/presentation/presentation'
import { t } from '../../shell/text'
import { useViewChoice } from '../view-choice'

defineProps<{ maps: FieldMap[] }>()

const { mapId, mapAmong } = useViewChoice()
</script>

<template>
  <ElSelect
    v-if="maps.length"
    class="map-select"
    popper-class="map-menu"
    data-test="map"
    :model-value="mapAmong(maps)?.id"
    :aria-label="t('editor.map')"
    @change="mapId = $event"
  >
    <ElOption v-for="{ id, label } in maps" :key="id" :value="id" :label="t(label)" />
  </ElSelect>
</template>

<style scoped>
.map-select {
  flex: 0 1 410px;
}
</style>
