<script setup lang="ts">
import { computed } from 'vue'
import { caption } from '@shared/drawing/caption'
import type { ColourScale } from '@shared/drawing/colour-scale'
import type { FieldMap } from '@shared/presentation/presentation'
import { formatValue } from '@shared/units/format'
import { useSettings } from '../shell/settings'
import type { Size } from './element-size'

/** Part of a drawing of this `size`: the map's quantity and unit at the top right, and its bands below. */
const props = defineProps<{ map: FieldMap; scale: ColourScale; size: Size }>()

const top = 38
const settings = useSettings()
const count = computed(() => props.scale.colours.length)
const bandHeight = computed(() => Math.min(24, (props.size.height - top - 70) / count.value))
const labels = computed(() => {
  const { levels } = props.scale
  const uniform = levels[0] === levels[1]
  const text = (value: number): string =>
    formatValue({ value, dimension: props.map.dimension }, settings.locale, uniform ? 4 : 6)
  if (uniform) return [{ text: text(levels[0]), y: bandHeight.value / 2 }]
  const every = Math.ceil(13 / Math.max(bandHeight.value, 1))
  return levels.flatMap((level, index) =>
    index % every ? [] : { text: text(level), y: (count.value - index) * bandHeight.value },
  )
})
</script>

<template>
  <g class="from-result" data-test="legend">
    <text :x="size.width - 12" y="20" text-anchor="end" font-weight="600">{{ caption(map, settings.locale) }}</text>
    <g v-if="bandHeight > 0" :transform="`translate(${size.width - 82} ${top})`">
      <rect
        v-for="(fill, band) in scale.colours"
        :key="band"
        :y="(count - 1 - band) * bandHeight"
        width="16"
        :height="bandHeight"
        :fill
        shape-rendering="crispEdges"
      />
      <rect width="16" :height="count * bandHeight" fill="none" stroke="var(--text-muted)" stroke-width="0.5" />
      <text v-for="{ text, y } in labels" :key="y" x="22" :y dominant-baseline="central">{{ text }}</text>
    </g>
  </g>
</template>
