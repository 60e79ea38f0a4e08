<script setup lang="ts">
import { computed } from 'vue'
import type { Point } from '@shared/geometry/shapes'
import type { FieldMap } from '@shared/presentation/presentation'
import { t } from '../shell/text'
import { textOf } from './figure-text'

/** Part of a drawing: a map's peaks, at the pixels that `project` gives. Labels keep left of `right`. */
const props = defineProps<{ map: FieldMap; project: (point: Point) => Point; right: number }>()

const marks = computed(() =>
  props.map.peaks.map((peak, index) => {
    const value = textOf({ value: peak.value, dimension: props.map.dimension })
    const width = peak.averagedOver && { value: peak.averagedOver, dimension: 'thickness' as const }
    const text = width ? t('editor.peak.averaged', { value, width }) : value
    const { x, y } = props.project(peak)
    return { x, y, text, side: x + 7 * text.length > props.right ? -1 : 1, below: index % 2 === 1 || y < 24 }
  }),
)
</script>

<template>
  <g
    v-for="({ x, y, text, side, below }, index) in marks"
    :key="index"
    :transform="`translate(${x} ${y})`"
    class="from-result"
    data-test="peak"
  >
    <path d="M0 -5L5 0L0 5L-5 0Z" fill="#11161c" stroke="#fff" stroke-width="1.5" />
    <text :x="8 * side" :y="below ? 17 : -9" :text-anchor="side > 0 ? 'start' : 'end'" class="over-field">{{
      text
    }}</text>
  </g>
</template>
