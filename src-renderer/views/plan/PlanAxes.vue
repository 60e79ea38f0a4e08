<script setup lang="ts">
import { computed } from 'vue'
import { caption } from '@shared/drawing/caption'
import { roundStep, ticksWithin } from '@shared/drawing/ticks'
import { message } from '@shared/i18n/message'
import { displayFactor, formatNumber } from '@shared/units/format'
import { useSettings } from '../../shell/settings'
import type { Viewport } from './viewport'

const props = defineProps<{ viewport: Viewport }>()

const tickPixels = 48
const settings = useSettings()
const frame = computed(() => props.viewport.frame.value)
const bottom = computed(() => frame.value.y + frame.value.height)

function axisOf(axis: 'x' | 'y'): { name: string; ticks: { at: number; text: string }[] } {
  const { scale, visible, toPixels } = props.viewport
  const factor = displayFactor('length', settings.units)
  const [from, to] = visible.value[axis]
  const values = ticksWithin([from / factor, to / factor], roundStep(tickPixels / scale.value / factor, 1))
  return {
    name: caption({ label: message(`field.${axis}`), dimension: 'length' }, settings.locale),
    ticks: values.map((value) => ({
      at: toPixels({ x: value * factor, y: value * factor })[axis],
      text: formatNumber(value, settings.language, 6),
    })),
  }
}

const across = computed(() => axisOf('x'))
const up = computed(() => axisOf('y'))
const grid = computed(() => {
  const { x, y, width, height } = frame.value
  const lines = [
    ...across.value.ticks.map(({ at }) => `M${at} ${y}v${height + 4}`),
    ...up.value.ticks.map(({ at }) => `M${x - 4} ${at}h${width + 4}`),
  ]
  return lines.join('')
})
</script>

<template>
  <g fill="var(--text-muted)" font-size="11">
    <path :d="grid" stroke="var(--border)" stroke-opacity="0.5" shape-rendering="crispEdges" />
    <rect v-bind="frame" fill="none" stroke="var(--border)" shape-rendering="crispEdges" />
    <text v-for="{ at, text } in across.ticks" :key="text" :x="at" :y="bottom + 16" text-anchor="middle">{{
      text
    }}</text>
    <text v-for="{ at, text } in up.ticks" :key="text" :x="frame.x - 7" :y="at + 4" text-anchor="end">{{ text }}</text>
    <text :x="frame.x + frame.width / 2" :y="bottom + 31" text-anchor="middle" font-size="12">{{ across.name }}</text>
    <text :x="frame.x - 7" :y="frame.y - 10" text-anchor="end" font-size="12">{{ up.name }}</text>
  </g>
</template>
