<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { strataOf, type Stratum } from '@shared/drawing/strata'
import type { Scene } from '@shared/presentation/scene'
import { quantity } from '@shared/units/dimensions'
import { t } from '../shell/text'
import { useElementSize } from './element-size'
import { textOf } from './figure-text'

/** The slab's layers to one scale, and the ground below to another. No band is too thin for its label. */
const props = defineProps<{ scene: Scene }>()

const left = 110
const leastHeight = 38
const fills = { slab: ['#c9ced6', '#aab1bc'], springs: ['none'], soil: ['#dcc59a', '#c4a878'] }
const box = useTemplateRef('box')
const size = useElementSize(box)
const width = computed(() => Math.max(120, Math.min(420, size.value.width - left - 280)))

const bands = computed(() => {
  const strata = strataOf(props.scene)
  const inSlab = (stratum: Stratum): boolean => stratum.type === 'slab'
  const depthOf = (slab: boolean): number =>
    strata.reduce((sum, each) => sum + (inSlab(each) === slab ? (each.thickness ?? 0) : 0), 0)
  const room = size.value.height - 120
  const scales = {
    slab: Math.min(600, (room * (depthOf(false) ? 0.35 : 0.8)) / depthOf(true)),
    ground: (0.45 * room) / depthOf(false),
  }
  let top = 24
  return strata.map((stratum, index) => {
    const { type, thickness } = stratum
    const height = thickness ? Math.max(leastHeight, thickness * scales[inSlab(stratum) ? 'slab' : 'ground']) : 60
    top += height
    const dimension = thickness && textOf(quantity(thickness, inSlab(stratum) ? 'thickness' : 'length'))
    return { ...stratum, y: top - height, height, dimension, fill: fills[type][index % fills[type].length] }
  })
})
const bottom = computed(() => bands.value.reduce((sum, { height }) => sum + height, 48))

function springsPath(height: number): string {
  const coil = (height - 12) / 6
  const spring = `v6l6 ${coil / 2}${`l-12 ${coil}l12 ${coil}`.repeat(2)}l-12 ${coil}l6 ${coil / 2}v6`
  const springs = Array.from({ length: 10 }, (_, index) => `M${((index + 0.5) * width.value) / 10} 0${spring}`)
  return `${springs.join('')}M0 ${height}h${width.value}`
}
</script>

<template>
  <div ref="box" class="strata" data-test="cross-section">
    <svg
      v-if="size.width"
      class="view-drawing"
      :style="{ height: `${bottom}px` }"
      role="img"
      :aria-label="t('editor.strata')"
    >
      <g v-for="(band, index) in bands" :key="index" :transform="`translate(${left} ${band.y})`">
        <path v-if="band.type === 'springs'" :d="springsPath(band.height)" class="line" />
        <rect v-else :width :height="band.height" :fill="band.fill" stroke="#4a525e" />
        <path v-if="bands[index - 1]?.slides" :d="`M0 0h${width}`" stroke="var(--surface)" stroke-width="4" />
        <template v-if="band.dimension">
          <path :d="`M-22 0h16M-14 0v${band.height}M-22 ${band.height}h16`" class="line" />
          <text x="-24" :y="band.height / 2" text-anchor="end" dominant-baseline="central">{{ band.dimension }}</text>
        </template>
        <text :x="width + 16" :y="band.height / 2 - 3" font-weight="600">{{ t(band.label) }}</text>
        <text :x="width + 16" :y="band.height / 2 + 13" fill="var(--text-muted)">{{ t(band.properties) }}</text>
        <text v-if="bands[index - 1]?.slides" :x="width / 2" y="4" text-anchor="middle" class="over-field">
          {{ t('editor.strata.slides') }}
        </text>
      </g>
      <text :x="left" :y="bottom - 4" fill="var(--text-muted)">{{ t('editor.strata.scale') }}</text>
    </svg>
  </div>
</template>

<style scoped>
.strata {
  position: absolute;
  inset: 0;
  overflow: hidden auto;
  scrollbar-gutter: stable;
}
.line {
  fill: none;
  stroke: var(--text-muted);
}
</style>
