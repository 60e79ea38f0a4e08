<script setup lang="ts">
import { ElCheckbox } from 'element-plus'
import { computed } from 'vue'
import { formatPath, type FieldPath } from '@shared/failure'
import FieldRow from '../../fields/FieldRow.vue'
import { useForm } from '../../fields/form'
import ProblemNotes from '../../fields/ProblemNotes.vue'
import { siValue } from '../../fields/quantity-text'
import QuantityInput from '../../fields/QuantityInput.vue'
import { t } from '../../shell/text'

/** The loaded axle of the vehicle at `path`, as a maker's data sheet gives it. The case itself holds the wheel load. */
const props = defineProps<{ path: FieldPath }>()

const dualSpacing = 0.3
const form = useForm()
const loadPath = computed(() => [...props.path, 'wheelLoad'])
const wheelsPath = computed(() => [...props.path, 'wheels'])
const wheels = computed(() =>
  form.items(wheelsPath.value).map((_, index) => {
    const [x, y, force] = ['x', 'y', 'force'].map((key) => form.number([...wheelsPath.value, index, key]))
    return { x: x ?? 0, y: y ?? 0, force }
  }),
)
const sharing = computed(() => wheels.value.filter(({ force }) => force === undefined))
const perAxle = computed(() =>
  Math.max(1, ...Object.values(Object.groupBy(sharing.value, ({ x }) => x)).map((axle = []) => axle.length)),
)
const wheelLoad = computed(() => form.number(loadPath.value))
const isPlainAxle = computed(() => perAxle.value === wheels.value.length && [2, 4].includes(perAxle.value))

/** Text that is no force is stored as typed, so that validation says what is wrong with it. */
function setAxleLoad(typed: unknown, gesture: string): void {
  const load = typeof typed === 'string' ? siValue(typed, 'force') : undefined
  form.set(
    loadPath.value,
    load === undefined ? typed : `${Number((load / perAxle.value / 1000).toPrecision(12))} kN`,
    gesture,
  )
}

/** Keeps the axle load, and the track between the centres of the pairs. */
function toggleDual(): void {
  const sorted = wheels.value.map(({ y }) => y).sort((first, second) => first - second)
  const places =
    sorted.length === 2
      ? sorted.flatMap((y) => [y - dualSpacing / 2, y + dualSpacing / 2])
      : [(sorted[0] + sorted[1]) / 2, (sorted[2] + sorted[3]) / 2]
  form.apply([
    { path: wheelsPath.value, value: places.map((y) => ({ x: wheels.value[0].x, y: Number(y.toFixed(4)) })) },
    { path: loadPath.value, value: wheelLoad.value && (wheelLoad.value * sorted.length) / places.length },
  ])
}
</script>

<template>
  <FieldRow v-if="sharing.length" :label="t('floor.axleLoad')" :hint="t('floor.form.axleLoadHint')">
    <QuantityInput
      :model-value="wheelLoad === undefined ? form.value(loadPath) : wheelLoad * perAxle"
      dimension="force"
      :invalid="form.problemsUnder(loadPath).length > 0"
      :aria-label="t('floor.axleLoad')"
      :data-path="formatPath(loadPath)"
      :data-hint="t('floor.form.axleLoadHint')"
      @update:model-value="setAxleLoad"
    />
  </FieldRow>
  <ProblemNotes :path="loadPath" />
  <ElCheckbox
    v-if="isPlainAxle && wheelLoad"
    class="field-flag"
    data-test="dual-wheels"
    :model-value="perAxle === 4"
    :data-hint="t('floor.form.dualHint')"
    @change="toggleDual"
  >
    {{ t('floor.form.dual') }}
  </ElCheckbox>
</template>
