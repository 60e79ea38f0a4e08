<script setup lang="ts">
import type { EChartsOption } from 'echarts'
import type { EChartsType } from 'echarts/core'
import { computed, onBeforeUnmount, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import { caption } from '@shared/drawing/caption'
import { chartOption, paperColours, type ChartColours } from '@shared/drawing/chart-option'
import type { Diagram } from '@shared/presentation/presentation'
import { formatNumber } from '@shared/units/format'
import { useSettings } from '../shell/settings'
import { t } from '../shell/text'
import { useElementSize } from './element-size'

/** Fills its parent, which must have a height. */
const props = defineProps<{ diagram: Diagram }>()

const darkColours: ChartColours = {
  text: '#e3e7ed',
  grid: '#2f353f',
  background: '#181b20',
  series: ['#56b4e9', '#f08a3c', '#2fc79b', '#e39ac3', '#f0d342', '#8f9bff', '#bbbbbb'],
}
const settings = useSettings()
const box = useTemplateRef('box')
const size = useElementSize(box)
const chart = shallowRef<EChartsType>()
const library = shallowRef<typeof import('./chart-library')>()
void import('./chart-library').then((loaded) => (library.value = loaded))

function pointerText(hovered: { seriesName?: string; value?: unknown }[]): string {
  const number = (value: number): string => formatNumber(value, settings.language)
  const points = hovered.flatMap(({ seriesName, value }) =>
    Array.isArray(value) && typeof value[1] === 'number' ? [{ seriesName, x: value[0], y: value[1] }] : [],
  )
  if (!points.length) return ''
  const heading = `${caption(props.diagram.x, settings.locale)}: ${number(points[0].x)}`
  return [heading, ...points.map(({ seriesName, y }) => `${seriesName}: ${number(y)}`)].join('\n')
}

const option = computed((): EChartsOption => {
  const colours = settings.dark ? darkColours : paperColours
  return {
    ...chartOption(props.diagram, settings.locale, colours, size.value.width || undefined),
    // Rich text is drawn, not parsed as HTML, so a name that the user typed stays text.
    tooltip: {
      trigger: 'axis',
      renderMode: 'richText',
      confine: true,
      backgroundColor: colours.background,
      textStyle: { color: colours.text, fontSize: 12 },
      formatter: (hovered) => pointerText([hovered].flat()),
    },
  }
})

watch([library, size], ([loaded, { width, height }]) => {
  if (!loaded || !width || !height) return
  chart.value ??= loaded.init(box.value, undefined, { renderer: 'svg', width, height })
  chart.value.resize({ width, height })
})
watchEffect(() => chart.value?.setOption(option.value, { notMerge: true }))
onBeforeUnmount(() => chart.value?.dispose())
</script>

<template>
  <div ref="box" class="chart" role="img" :aria-label="t(diagram.title)" :data-test="`diagram-${diagram.id}`" />
</template>

<style scoped>
:where(.chart) {
  width: 100%;
  height: 100%;
  overflow: hidden;
}
</style>
