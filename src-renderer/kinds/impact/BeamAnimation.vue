<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { caption } from '@shared/drawing/caption'
import { alongAxis } from '@shared/kinds/impact/diagrams'
import type { ImpactResult } from '@shared/kinds/impact/result'
import type { ImpactCase } from '@shared/kinds/impact/schema'
import { pulseOf } from '@shared/parts/pulse'
import { quantity } from '@shared/units/dimensions'
import { displayFactor, formatNumber, formatQuantity } from '@shared/units/format'
import { useSettings } from '../../shell/settings'
import { t } from '../../shell/text'
import { useElementSize } from '../../views/element-size'
import ViewFrame from '../../views/ViewFrame.vue'
import '../dynamics/animation.css'
import PlaybackBar from '../dynamics/PlaybackBar.vue'
import { arrowRoom, panelsOf, rangeOf, scaleOf, type Panel } from './beam-panels'

defineOptions({ inheritAttrs: false })
const props = defineProps<{ input: ImpactCase; result: ImpactResult }>()

const [left, right, axisHeight, slabDepth] = [56, 24, 40, 9]
const settings = useSettings()
const size = useElementSize(useTemplateRef('box'))
const frames = computed(() => props.result.profiles?.frames ?? [])
const times = computed(() => frames.value.map(({ time }) => time))
const share = ref(props.result.dynamic.timeOfMaxDeflection / times.value[times.value.length - 1])
const frame = computed(() => frames.value[Math.round(share.value * (frames.value.length - 1))])

const ranges = computed(() => ({
  deflection: rangeOf(frames.value, 'deflection'),
  pressure: rangeOf(frames.value, 'pressure'),
  moment: rangeOf(frames.value, 'moment'),
}))
const panels = computed(() => panelsOf(ranges.value, size.value.height - axisHeight, settings.units))
const end = computed(() => size.value.width - right)
const along = computed(() =>
  scaleOf([0, props.input.length], [left, end.value], displayFactor('length', settings.units)),
)
const stations = computed(() => Array.from(props.result.profiles?.x ?? [], along.value.pixel))

/** The outline between two curves, each given as the height of a station. */
function band(upper: (station: number) => number, lower: (station: number) => number): string {
  const curve = (height: typeof upper): string[] => stations.value.map((x, station) => `${x},${height(station)}`)
  return [...curve(upper), ...curve(lower).reverse()].join(' ')
}

function diagram({ name, pixel, top }: Panel): string {
  return band(
    (station) => Math.max(top, pixel(frame.value[name][station])),
    () => pixel(0),
  )
}

const section = computed(() => {
  const { pixel, bottom } = panels.value[0]
  const { deflection, gap, force } = frame.value
  const underside = (station: number): number => pixel(deflection[station])
  const surface = (station: number): number => pixel(deflection[station] + gap[station])
  const loaded = props.result.profiles?.x.indexOf(props.input.pulse.position) ?? 0
  const tip = underside(loaded) - slabDepth
  return {
    slab: band((station) => underside(station) - slabDepth, underside),
    gap: band(underside, surface),
    soil: band(surface, () => bottom),
    arrow: {
      x: stations.value[loaded],
      tip,
      tail: tip - 8 - ((arrowRoom - 18) * force) / pulseOf(props.input.pulse).peak,
    },
  }
})
const forceText = computed(() => formatQuantity(quantity(frame.value.force, 'force'), settings.locale, 3))
const widestGap = computed(() => quantity(Math.max(...frame.value.gap), 'deflection'))
</script>

<template>
  <div class="animation-tab" :class="$attrs.class">
    <ViewFrame :name="t('dynamics.animation')">
      <template #tools>
        <span v-for="part in ['slab', 'soil', 'gap'] as const" :key="part" class="key">
          <svg><rect :class="part" width="14" height="10" /></svg>{{ t(`impact.key.${part}`) }}
        </span>
        <span data-test="gap">{{ t('impact.widestGap', { gap: widestGap }) }}</span>
      </template>
      <div ref="box" class="drawing">
        <svg v-if="size.width" class="view-drawing" role="img" :aria-label="t('dynamics.animation')" data-test="beam">
          <g v-for="panel in panels" :key="panel.name">
            <text :x="left" :y="panel.top - 7" font-weight="600">{{ caption(panel.axis, settings.locale) }}</text>
            <g v-for="{ value, pixel } in panel.ticks" :key="value">
              <line :x1="left" :x2="end" :y1="pixel" :y2="pixel" :class="value ? 'grid' : 'zero'" />
              <text :x="left - 6" :y="pixel + 4" text-anchor="end">{{ formatNumber(value, settings.language) }}</text>
            </g>
            <polygon v-if="panel.name !== 'deflection'" :points="diagram(panel)" class="diagram" />
          </g>
          <polygon v-for="part in ['soil', 'gap', 'slab'] as const" :key="part" :class="part" :points="section[part]" />
          <g v-if="frame.force" class="arrow" :transform="`translate(${section.arrow.x})`">
            <path :d="`M0,${section.arrow.tail}V${section.arrow.tip - 8}h-3l3,7l3,-7h-3`" />
            <text :x="section.arrow.x > end - 70 ? -70 : 8" :y="section.arrow.tail + 4">{{ forceText }}</text>
          </g>
          <g text-anchor="middle">
            <text v-for="{ value, pixel } in along.ticks" :key="value" :x="pixel" :y="size.height - axisHeight + 17">
              {{ formatNumber(value, settings.language) }}
            </text>
            <text :x="(left + end) / 2" :y="size.height - 6">{{ caption(alongAxis, settings.locale) }}</text>
          </g>
        </svg>
      </div>
    </ViewFrame>
    <PlaybackBar v-model="share" :times />
  </div>
</template>

<style scoped>
.drawing {
  position: absolute;
  inset: 0;
}
.key svg {
  width: 14px;
  height: 10px;
  margin-right: 5px;
}
.grid {
  stroke: var(--border);
  stroke-opacity: 0.6;
}
.zero {
  stroke: var(--text-muted);
}
.slab {
  fill: #8a94a3;
  stroke: var(--text);
}
.soil {
  fill: #b08d57;
  fill-opacity: 0.55;
}
.gap {
  fill: #56b4e9;
  fill-opacity: 0.4;
}
.diagram {
  fill: var(--accent);
  fill-opacity: 0.25;
  stroke: var(--accent);
}
.arrow path {
  fill: var(--fail);
  stroke: var(--fail);
  stroke-width: 2;
}
</style>
