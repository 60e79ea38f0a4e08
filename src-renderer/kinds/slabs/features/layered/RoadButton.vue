<script setup lang="ts">
import { ElButton } from 'element-plus'
import { ref, shallowRef } from 'vue'
import type { Draft } from '@shared/kinds/definition'
import { starterRoad } from '@shared/kinds/slabs/layered/road'
import { t } from '../../../../shell/text'
import RoadDialog from './RoadDialog.vue'

const open = ref(false)
/** Kept between openings, so that one figure can be changed and the road built again. */
const road = shallowRef<Omit<Draft, 'kind'>>(starterRoad)
</script>

<template>
  <div class="field-actions">
    <ElButton data-test="road-template" @click="open = true">{{ t('layered.road.open') }}</ElButton>
    <RoadDialog v-if="open" v-model="road" @close="open = false" />
  </div>
</template>
