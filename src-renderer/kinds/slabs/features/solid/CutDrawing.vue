<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { caption } from '@shared/drawing/caption'
import { colourScale } from '@shared/drawing/colour-scale'
import { contourRings, ringsPath } from '@shared/drawing/contours'
import { patchesExtent } from '@shared/drawing/sampling'
import { roundStep, ticksWithin } from '@shared/drawing/ticks'
import type { Interval } from '@shared/geometry/shapes'
import { message } from '@shared/i18n/message'
import type { FieldMap } from '@shared/presentation/presentation'
import { displayFactor, formatNumber } from '@shared/units/format'
import { useSettings } from '../../../../shell/settings'
import { t } from '../../../../shell/text'
import ColourLegend from '../../../../views/ColourLegend.vue'
import { useElementSize } from '../../../../views/element-size'

/** `map` is a cut that spans `range` of the plan's `axis`. `marked` is a coordinate along that axis. */
const props = defineProps<{ map: FieldMap; axis: 'x' | 'y'; range: Interval; marked: number }>()
const emit = defineEmits<{ pick: [along: number] }>()

const margin = { left: 56, right: 104, top: 32, bottom: 40 }
const settings = useSettings()
const drawing = useTemplateRef('drawing')
const size = useElementSize(drawing)
const width = computed(() => Math.max(1, size.value.width - margin.left - margin.right))
const height = computed(() => Math.max(1, size.value.height - margin.top - margin.bottom))
const length = computed(() => props.range[1] - props.range[0])
const thickness = computed(() => patchesExtent(props.map.patches).y[1])
const across = (along: number): number => ((along - props.range[0]) / length.value) * width.value
const down = (depth: number): number => (depth / thickness.value) * height.value

const inPixels = computed((): FieldMap => {
  const patches = props.map.patches.map(({ x, y, values }) => ({
    x: x.map((distance) => across(props.range[0] + distance)),
    y: y.map(down),
    values,
  }))
  return { ...props.map, patches }
})
const scale = computed(() => colourScale(props.map, settings.units))
const bands = computed(() => contourRings(inPixels.value, scale.value.levels).map(ringsPath))
const outlines = computed(() => ringsPath(contourRings(inPixels.value, [0, 0])[0]))

function ticks([from, to]: Interval, dimension: 'length' | 'thickness', count: number): { at: number; text: string }[] {
  const factor = displayFactor(dimension, settings.units)
  return ticksWithin([from / factor, to / factor], roundStep((to - from) / factor, count)).map((value) => ({
    at: value * factor,
    text: formatNumber(value, settings.language, 6),
  }))
}

function pick({ clientX }: MouseEvent): void {
  const share = (clientX - (drawing.value?.getBoundingClientRect().left ?? 0) - margin.left) / width.value
  emit('pick', props.range[0] + Math.min(1, Math.max(0, share)) * length.value)
}
</script>

<template>
  <svg ref="drawing" class="view-drawing" role="img" :aria-label="t('solid.cut')" data-test="solid-cut">
    <g v-if="size.width" :transform="`translate(${margin.left} ${margin.top})`">
      <g class="bands" @click="pick">
        <path v-for="(d, band) in bands" :key="band" :d :fill="scale.colours[band]" />
      </g>
      <path :d="outlines" class="outline" />
      <path :d="`M${across(marked)} -4v${height + 8}`" class="outline" stroke-dasharray="6 3" />
      <g fill="var(--text-muted)" font-size="11">
        <g
          v-for="{ at, text } in ticks(range, 'length', 12)"
          :key="text"
          :transform="`translate(${across(at)} ${height})`"
        >
          <path d="M0 0v4" class="outline" />
          <text y="16" text-anchor="middle">{{ text }}</text>
        </g>
        <g
          v-for="{ at, text } in ticks([0, thickness], 'thickness', 5)"
          :key="text"
          :transform="`translate(0 ${down(at)})`"
        >
          <path d="M0 0h-4" class="outline" />
          <text x="-7" y="4" text-anchor="end">{{ text }}</text>
        </g>
        <text :x="width / 2" :y="height + 32" text-anchor="middle" font-size="12">
          {{ caption({ label: message(`field.${axis}`), dimension: 'length' }, settings.locale) }}
        </text>
        <text :x="12 - margin.left" y="-12" font-size="12">
          {{ caption({ label: message('solid.depth'), dimension: 'thickness' }, settings.locale) }}
        </text>
        <text :x="width / 2" y="-12" text-anchor="middle">{{ t('solid.cutHint') }}</text>
      </g>
    </g>
    <ColourLegend :map :scale :size="{ width: size.width, height: size.height + 60 }" />
  </svg>
</template>

<style scoped>
.bands path {
  cursor: crosshair;
  fill-rule: evenodd;
  stroke: #0002;
  stroke-width: 0.5;
}
.outline {
  fill: none;
  stroke: var(--text-muted);
  pointer-events: none;
}
</style>
