<script setup lang="ts">
import { FullScreen, Minus, Plus } from '@element-plus/icons-vue'
import { ElButton, ElButtonGroup } from 'element-plus'
import { computed, onBeforeUnmount, useId, useTemplateRef, watch } from 'vue'
import { colourScale } from '@shared/drawing/colour-scale'
import { contourRings, ringsPath } from '@shared/drawing/contours'
import { unionOf, type Line } from '@shared/drawing/sampling'
import { pointRectangle } from '@shared/geometry/shapes'
import type { FieldMap } from '@shared/presentation/presentation'
import type { Scene } from '@shared/presentation/scene'
import { pathLabel } from '@shared/schema/labels'
import { useForm } from '../../fields/form'
import { useSettings } from '../../shell/settings'
import { t } from '../../shell/text'
import ColourLegend from '../ColourLegend.vue'
import { useElementSize } from '../element-size'
import PeakMarks from '../PeakMarks.vue'
import PointerReadout from '../PointerReadout.vue'
import { pixelOf, usePlanGestures, type Tool } from './plan-gestures'
import { usePlanKeys, zoomStep } from './plan-keys'
import { endNames, linePath, rectanglePath } from './plan-paths'
import PlanAxes from './PlanAxes.vue'
import PlanScene from './PlanScene.vue'
import { useViewport } from './viewport'

const props = defineProps<{ scene: Scene; map?: FieldMap; line?: Line }>()
const emit = defineEmits<{ line: [line: Line]; dragging: [dragging: boolean] }>()
const tool = defineModel<Tool>('tool', { default: 'move' })

const form = useForm()
const settings = useSettings()
const clipId = useId()
const size = useElementSize(useTemplateRef('box'))
/** An infinite slab's extent follows its loads, and must not slide from under the pointer during a drag. */
const extent = computed<Scene['extent']>((last) =>
  dragging.value && last ? last : unionOf([props.scene.extent, ...(props.scene.route ?? []).map(pointRectangle)]),
)
const viewport = useViewport(size, () => extent.value)
const { frame, transform, visible, toPixels } = viewport
const gestures = usePlanGestures({ plan: props, viewport, tool, drawLine: (line) => emit('line', line) })
const { selectedId, hovered, pointer, guides, sketch, dragging } = gestures
const onKey = usePlanKeys(gestures, viewport, () => props.scene)

const scale = computed(() => props.map && colourScale(props.map, settings.units))
const bands = computed(() =>
  props.map && scale.value ? contourRings(props.map, scale.value.levels).map(ringsPath) : [],
)
const guidePath = computed(() => {
  const [{ x, y }, { x: across, y: up }] = [guides.value, visible.value]
  return (x === undefined ? '' : `M${x} ${up[0]}V${up[1]}`) + (y === undefined ? '' : `M${across[0]} ${y}H${across[1]}`)
})
const ends = computed(() => {
  const [from, to] = props.line?.map(toPixels) ?? []
  if (!from) return []
  const angle = Math.atan2(to.y - from.y, to.x - from.x)
  return [from, to].map((end, index) => ({
    ...end,
    dx: (index ? 13 : -13) * Math.cos(angle),
    dy: 4 + (index ? 13 : -13) * Math.sin(angle),
  }))
})
const help = computed(() => {
  if (tool.value !== 'move') return t(`editor.plan.help.${tool.value}`)
  if (props.map?.pick) return t('editor.plan.help.pick')
  const selected = gestures.items.value.find(({ id }) => id === selectedId.value)
  const item = dragging.value ? selected : (hovered.value ?? selected)
  if (!item) return t('editor.plan.help.move')
  const name = pathLabel(form.root.value, form.draft.value, item.path)
  return t(item === selected && !dragging.value ? 'editor.plan.help.selected' : 'editor.plan.help.item', { name })
})

function reveal(): void {
  if (hovered.value) form.revealed.value = [...hovered.value.path]
}

watch(dragging, (now) => emit('dragging', now))
onBeforeUnmount(() => emit('dragging', false))
</script>

<template>
  <div ref="box" class="plan">
    <svg
      v-if="size.width"
      class="view-drawing"
      data-test="plan"
      tabindex="0"
      role="application"
      :aria-label="t('editor.plan.keys')"
      :style="{ cursor: hovered || dragging ? 'move' : 'crosshair' }"
      @pointerdown="gestures.press"
      @pointermove="gestures.move"
      @lostpointercapture="gestures.release"
      @pointerleave="pointer = undefined"
      @dblclick="reveal"
      @wheel.prevent="viewport.zoom(Math.exp(-$event.deltaY / 500), pixelOf($event))"
      @keydown="onKey"
    >
      <clipPath :id="clipId"><rect v-bind="frame" /></clipPath>
      <PlanAxes :viewport />
      <g :clip-path="`url(#${clipId})`">
        <g :transform>
          <path :d="rectanglePath(scene.extent)" fill="#dfe2e7" />
          <g class="from-result bands" data-test="contours">
            <path v-for="(d, band) in bands" :key="band" :d :fill="scale?.colours[band]" />
          </g>

          <PlanScene :scene :pixel="1 / viewport.scale.value" :selected-id />
          <template v-if="line">
            <path :d="linePath(line)" class="section under" />
            <path :d="linePath(line)" class="section" />
          </template>
          <path :d="guidePath + (sketch ? rectanglePath(sketch) : '')" class="guide" />
        </g>
        <g v-for="({ x, y, dx, dy }, index) in ends" :key="index">
          <circle :cx="x" :cy="y" r="3.5" fill="#fff" stroke="#232a33" />
          <text :x="x + dx" :y="y + dy" text-anchor="middle" class="over-field">{{ endNames[index] }}</text>
        </g>
        <PeakMarks v-if="map" :map :project="toPixels" :right="frame.x + frame.width" />
      </g>
      <ColourLegend v-if="map && scale" :map :scale :size />
    </svg>
    <ElButtonGroup class="zoom">
      <ElButton :icon="Minus" :title="t('editor.zoom.out')" @click="viewport.zoom(1 / zoomStep)" />
      <ElButton :icon="Plus" :title="t('editor.zoom.in')" @click="viewport.zoom(zoomStep)" />
      <ElButton :icon="FullScreen" :title="t('editor.zoom.fit')" @click="viewport.fit" />
    </ElButtonGroup>
    <PointerReadout :point="pointer" :map :help />
  </div>
</template>

<style scoped>
.plan {
  position: absolute;
  inset: 0;
  touch-action: none;
}
svg:focus:not(:focus-visible) {
  outline: 0;
}
.bands path {
  fill-rule: evenodd;
  stroke: #0002;
  stroke-width: 0.5;
  vector-effect: non-scaling-stroke;
}
.section,
.guide {
  fill: none;
  stroke: #232a33;
  stroke-dasharray: 10 3 2 3;
  vector-effect: non-scaling-stroke;
}
.under {
  stroke: #fff;
  stroke-dasharray: none;
  stroke-opacity: 0.7;
  stroke-width: 2;
}
.guide {
  stroke: #0a6cff;
  stroke-dasharray: none;
  stroke-width: 1.5;
}
.zoom {
  position: absolute;
  right: 10px;
  bottom: 28px;
}
.zoom .el-button {
  padding: 5px 6px;
}
</style>
