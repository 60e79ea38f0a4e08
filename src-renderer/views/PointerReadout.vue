<script setup lang="ts">
import { computed } from 'vue'
import { sampleAt } from '@shared/drawing/sampling'
import type { Point } from '@shared/geometry/shapes'
import type { FieldMap } from '@shared/presentation/presentation'
import { placeText, textOf } from './figure-text'

/** The foot of a drawing: the place and value under the pointer, then what can be done there. */
const props = defineProps<{ point?: Point; map?: FieldMap; help: string }>()

const value = computed(() => {
  const { map, point } = props
  const sampled = map && point && sampleAt(map.patches, map.field, point)
  return map && sampled !== undefined ? textOf({ value: sampled, dimension: map.dimension }) : undefined
})
</script>

<template>
  <div class="view-foot" data-test="readout">
    <template v-if="point">
      <b v-if="value" class="from-result">{{ value }} · </b>{{ placeText(point) }}<template v-if="help"> · </template>
    </template>
    {{ help }}
  </div>
</template>
