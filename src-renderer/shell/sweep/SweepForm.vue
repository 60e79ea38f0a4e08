<script setup lang="ts">
import { ElButton, ElInputNumber, ElSelectV2 } from 'element-plus'
import { computed, ref, watch } from 'vue'
import { quantity } from '@shared/units/dimensions'
import { formatQuantity } from '@shared/units/format'
import QuantityInput from '../../fields/QuantityInput.vue'
import { siValue } from '../../fields/quantity-text'
import { useSettings } from '../settings'
import { t } from '../text'
import { suggestedRange, sweepValues, type NumericInput } from './inputs'

const props = defineProps<{ inputs: NumericInput[] }>()
const emit = defineEmits<{ run: [input: NumericInput, values: number[]] }>()

const settings = useSettings()
const chosenKey = ref<string>()
const ends = ref<unknown[]>([])
const count = ref(11)

const input = computed(
  () =>
    props.inputs.find(({ key }) => key === chosenKey.value) ??
    props.inputs.find(({ path }) => path.at(-1) === 'thickness') ??
    props.inputs[0],
)
const options = computed(() =>
  props.inputs.map(({ key, label, value, dimension }) => ({
    value: key,
    label:
      value === undefined ? t(label) : `${t(label)} = ${formatQuantity(quantity(value, dimension), settings.locale)}`,
  })),
)
const values = computed(() => {
  const [from, to] = ends.value.map((end) => siValue(end, input.value.dimension))
  return from === undefined || to === undefined ? [] : sweepValues(input.value, from, to, count.value)
})
const fault = computed(() => {
  const { dimension, range } = input.value
  if (values.value.length < 2) return t('sweep.twoEnds')
  if (values.value.every((value) => (value >= range.min && value <= range.max) || (range.zero && !value)))
    return undefined
  return t('sweep.outOfRange', { min: quantity(range.min, dimension), max: quantity(range.max, dimension) })
})

watch(
  () => input.value.key,
  () => (ends.value = suggestedRange(input.value, settings.units)),
  { immediate: true },
)
</script>

<template>
  <form @submit.prevent="fault || emit('run', input, values)">
    <div class="fields">
      <slot />
      <label class="input">
        {{ t('sweep.input') }}
        <ElSelectV2
          :model-value="input.key"
          :options="options"
          filterable
          :fit-input-width="620"
          :item-height="26"
          :height="420"
          data-test="sweep-input"
          @update:model-value="chosenKey = $event"
        />
      </label>
      <label v-for="(name, index) in ['from', 'to'] as const" :key="name" class="end">
        {{ t(`sweep.${name}`) }}
        <QuantityInput
          v-model="ends[index]"
          :dimension="input.dimension"
          :invalid="!!fault"
          :data-test="`sweep-${name}`"
        />
      </label>
      <label class="count">
        {{ t('sweep.points') }}
        <ElInputNumber v-model="count" :min="2" :max="101" :precision="0" :value-on-clear="11" :controls="false" />
      </label>
      <ElButton type="primary" native-type="submit" :disabled="!!fault" data-test="sweep-run">{{
        t('batch.solve')
      }}</ElButton>
    </div>
    <p v-if="fault" class="shell-fail" role="alert">{{ fault }}</p>
  </form>
</template>

<style scoped>
.fields {
  display: flex;
  align-items: end;
  gap: 10px;
  max-width: 1300px;
}

.input {
  flex: 2;
}

.end {
  flex: 0 0 120px;
}

.count {
  flex: 0 0 60px;
}

.el-input-number {
  width: 100%;
}

p {
  margin: 6px 0 0;
}
</style>
