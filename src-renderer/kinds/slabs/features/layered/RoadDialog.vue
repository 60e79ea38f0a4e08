<script setup lang="ts">
import { ElButton, ElDialog, ElOption, ElSelect } from 'element-plus'
import { computed, ref } from 'vue'
import type { Draft } from '@shared/kinds/definition'
import { roadInputs, roadSchema } from '@shared/kinds/slabs/layered/road'
import { precastSlabs } from '@shared/libraries/precast'
import { describe } from '@shared/schema/describe'
import { validate } from '@shared/schema/validate'
import FieldRow from '../../../../fields/FieldRow.vue'
import { provideForm, useForm } from '../../../../fields/form'
import SchemaField from '../../../../fields/SchemaField.vue'
import SchemaMembers from '../../../../fields/SchemaMembers.vue'
import { t } from '../../../../shell/text'

const road = defineModel<Omit<Draft, 'kind'>>({ required: true })
const emit = defineEmits<{ close: [] }>()

const calculation = useForm()
const outcome = computed(() => validate(roadSchema, road.value))
const form = provideForm(
  computed(() => road.value as Draft),
  computed(() => describe(roadSchema)),
  computed(() => (outcome.value.ok ? [] : outcome.value.failure.problems)),
  (edited) => (road.value = edited),
)

const sizes = ['length', 'width', 'thickness'] as const
const slabs = precastSlabs.filter((slab) => sizes.every((size) => slab[size]))
const picked = ref<string>()
const slabName = computed(() => {
  const fitting = slabs.filter((slab) => sizes.every((size) => slab[size] === form.number(size)))
  return (fitting.find(({ name }) => name === picked.value) ?? fitting[0])?.name
})
const hint = ref('')

function pick(name: string): void {
  const [slab] = slabs.filter((each) => each.name === name)
  picked.value = name
  form.apply(sizes.map((size) => ({ path: size, value: slab[size] })))
}

function showHint({ target }: Event): void {
  hint.value = (target as Element).closest<HTMLElement>('[data-hint]')?.dataset.hint ?? ''
}

function build(): void {
  if (!outcome.value.ok) return
  const inputs = roadInputs(outcome.value.value, {
    stone: t('layered.road.stone'),
    sand: t('layered.road.sand'),
    soil: t('layered.road.soil'),
    axle: t('layered.road.axle'),
  })
  calculation.apply([
    ...Object.entries(inputs).map(([path, value]) => ({ path, value })),
    { path: 'section.layers', value: calculation.items('section.layers').slice(0, 1) },
    { path: 'section.layers.0.thickness', value: outcome.value.value.thickness },
  ])
  emit('close')
}
</script>

<template>
  <ElDialog
    model-value
    :title="t('layered.road.title')"
    width="1040"
    align-center
    append-to-body
    @close="emit('close')"
  >
    <div class="columns" data-test="road-dialog" @focusin="showHint" @pointerover="showHint">
      <div>
        <h4 class="field-heading">{{ t('layered.road.slabs') }}</h4>
        <FieldRow :label="t('layered.road.slab')" wide>
          <ElSelect
            :model-value="slabName"
            :placeholder="t('layered.road.ownSlab')"
            :aria-label="t('layered.road.slab')"
            data-test="road-slab"
            @change="pick"
          >
            <ElOption v-for="slab in slabs" :key="slab.name" :value="slab.name" />
          </ElSelect>
        </FieldRow>
        <SchemaField
          v-for="path in [...sizes, 'count', 'rows', 'hinged', 'hingeInset', 'supportedEnds']"
          :key="path"
          :path
        />
      </div>
      <div>
        <template v-for="layer in ['stone', 'sand', 'soil'] as const" :key="layer">
          <h4 class="field-heading">{{ t(`layered.road.${layer}`) }}</h4>
          <SchemaMembers :path="layer" />
        </template>
      </div>
      <div>
        <h4 class="field-heading">{{ t('layered.road.axle') }}</h4>
        <SchemaField v-for="path in ['axleLoad', 'track', 'tyrePressure']" :key="path" :path />
        <p class="field-note">{{ t('layered.road.groundNote') }}</p>
        <p class="field-note">{{ t('layered.road.replaces') }}</p>
      </div>
    </div>
    <template #footer>
      <div class="footer">
        <span class="muted">{{ hint }}</span>
        <ElButton @click="emit('close')">{{ t('layered.road.cancel') }}</ElButton>
        <ElButton type="primary" :disabled="!outcome.ok" data-test="build-road" @click="build">{{
          t('layered.road.apply')
        }}</ElButton>
      </div>
    </template>
  </ElDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 28px;
}
.footer {
  display: flex;
  align-items: center;
}
.footer span.muted {
  flex: 1;
  font-size: 12px;
  text-align: left;
}
</style>
