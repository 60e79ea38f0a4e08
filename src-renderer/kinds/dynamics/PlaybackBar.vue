<script setup lang="ts">
import { VideoPause, VideoPlay } from '@element-plus/icons-vue'
import { ElButton, ElSlider } from 'element-plus'
import { computed, onBeforeUnmount, ref, watch } from 'vue'
import { quantity } from '@shared/units/dimensions'
import { t } from '../../shell/text'

/** Plays, pauses and scrubs through frames taken at `times`. The model is the share of the way, so it outlasts a new result. */
const props = defineProps<{ times: number[] }>()
const share = defineModel<number>({ required: true })

const playMilliseconds = 8000
const playing = ref(false)
const last = computed(() => props.times.length - 1)
const frame = computed(() => Math.round(share.value * last.value))
let request = 0

function play(start: number): void {
  request = requestAnimationFrame(() => {
    share.value = ((performance.now() - start) / playMilliseconds) % 1
    play(start)
  })
}

function scrub(value: number | number[]): void {
  if (value === frame.value) return
  playing.value = false
  share.value = Number(value) / last.value
}

watch(playing, () => {
  cancelAnimationFrame(request)
  if (playing.value) play(performance.now() - share.value * playMilliseconds)
})
onBeforeUnmount(() => cancelAnimationFrame(request))
</script>

<template>
  <div class="playback">
    <ElButton :icon="playing ? VideoPause : VideoPlay" data-test="play" @click="playing = !playing">
      {{ t(playing ? 'dynamics.pause' : 'dynamics.play') }}
    </ElButton>
    <ElSlider
      :model-value="frame"
      :max="last"
      :show-tooltip="false"
      :aria-label="t('dynamics.time')"
      data-test="time-slider"
      @input="scrub"
    />
    <span data-test="time" :data-frame="frame">{{
      t('dynamics.atTime', { time: quantity(times[frame], 'time') })
    }}</span>
  </div>
</template>

<style scoped>
.playback {
  display: flex;
  align-items: center;
  gap: 18px;
  padding: 4px 12px 6px;
  font-size: 12.5px;
  font-variant-numeric: tabular-nums;
}
.el-button {
  width: 84px;
}
.el-slider {
  --el-slider-button-size: 14px;
  flex: 1;
}
span {
  width: 104px;
  white-space: nowrap;
}
</style>
