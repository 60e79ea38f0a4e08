<script setup lang="ts">
import { ElCheckbox } from 'element-plus'
import { computed, ref } from 'vue'
import { quantity } from '@shared/units/dimensions'
import { useForm } from '../../fields/form'
import ListField from '../../fields/ListField.vue'
import ProblemNotes from '../../fields/ProblemNotes.vue'
import SchemaField from '../../fields/SchemaField.vue'
import VariantSelect from '../../fields/VariantSelect.vue'
import { t } from '../../shell/text'

/** The force in time at `pulse`. The slot holds the inputs that place it, whose names are `place`. */
const props = defineProps<{ place: string[] }>()

const [timePaths, wheelPaths] = [
  ['pulse.rise', 'pulse.fall'],
  ['pulse.speed', 'pulse.contactLength'],
]
const usual = { speed: 10, rise: 0.03, force: 5e4 }
const form = useForm()
const given = (path: string): boolean => form.value(path) !== undefined
/** Keeps the chosen way while its fields are being retyped. */
const chosenWheel = ref(false)
const byWheel = computed(() => wheelPaths.some(given) || (chosenWheel.value && !timePaths.some(given)))
const shown = computed(() => (byWheel.value ? [...wheelPaths, ...timePaths.filter(given)] : timePaths))
const crossing = computed(() => (form.number('pulse.contactLength') ?? 0) / (form.number('pulse.speed') || Infinity))
const tidy = (value: number): number => Number(value.toPrecision(4))
const timeOf = (path: string): number => tidy(form.number(path) || crossing.value || usual.rise)

const starters = computed(() => {
  const place = Object.fromEntries(
    props.place.filter((key) => given(`pulse.${key}`)).map((key) => [key, form.value(`pulse.${key}`)]),
  )
  const [rise, fall] = timePaths.map(timeOf)
  const force = form.value('pulse.force') ?? usual.force
  const points = [0, rise, tidy(rise + fall)].map((time, index) => ({ time, force: index === 1 ? force : 0 }))
  if (form.value('pulse.shape') !== 'table') return { table: { shape: 'table', ...place, points } }
  return Object.fromEntries(['triangle', 'halfSine'].map((shape) => [shape, { shape, ...place, force, rise, fall }]))
})

function chooseWay(): void {
  const times = timePaths.map(timeOf)
  const values = byWheel.value ? [...times] : [undefined, undefined, usual.speed, tidy(usual.speed * times[0])]
  chosenWheel.value = !byWheel.value
  form.apply([...timePaths, ...wheelPaths].map((path, index) => ({ path, value: values[index] })))
}
</script>

<template>
  <VariantSelect path="pulse" :starters />
  <slot />
  <ListField v-if="form.value('pulse.shape') === 'table'" path="pulse.points" />
  <template v-else>
    <SchemaField path="pulse.force" />
    <ElCheckbox
      class="field-flag"
      :model-value="byWheel"
      :data-hint="t('hint.pulseSpeed')"
      data-test="by-wheel"
      @change="chooseWay"
    >
      {{ t('dynamics.byWheel') }}
    </ElCheckbox>
    <SchemaField v-for="path in shown" :key="path" :path />
    <p v-if="crossing && !timePaths.some(given)" class="field-note">
      {{ t('dynamics.byWheel.result', { time: quantity(crossing, 'time') }) }}
    </p>
  </template>
  <ProblemNotes path="pulse" />
</template>
