<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import { computed, ref, shallowRef } from 'vue'
import type { output } from 'zod'
import { aircraft } from '@shared/libraries/aircraft'
import { quantity } from '@shared/units/dimensions'
import FieldRow from '../../../../fields/FieldRow.vue'
import { useForm } from '../../../../fields/form'
import SchemaMembers from '../../../../fields/SchemaMembers.vue'
import { useSettings } from '../../../../shell/settings'
import { t } from '../../../../shell/text'
import TemplateDialog from '../../../TemplateDialog.vue'
import { apronInputs, apronSchema, starterApron } from './apron'

defineProps<{ open: boolean }>()
const emit = defineEmits<{ close: [] }>()

const [calculation, settings] = [useForm(), useSettings()]
const apron = shallowRef<object>(starterApron)
const picked = ref(0)
const vehicle = computed(() => aircraft[picked.value].vehicle(settings.locale))
const outline = computed(() => {
  const { mass = 0, wheels = [], tyrePressure = 0 } = vehicle.value
  return { mass: quantity(mass, 'mass'), wheels: wheels.length, pressure: quantity(tyrePressure, 'stress') }
})

function build(values: output<typeof apronSchema>): void {
  calculation.apply(Object.entries(apronInputs(values, vehicle.value)).map(([path, value]) => ({ path, value })))
}
</script>

<template>
  <TemplateDialog
    v-if="open"
    v-model="apron"
    :title="t('template.apron')"
    :action="t('design.form.buildApron')"
    :schema="apronSchema"
    :width="520"
    @apply="build"
    @close="emit('close')"
  >
    <FieldRow :label="t('design.form.aircraft')" wide>
      <ElSelect v-model="picked" :aria-label="t('design.form.aircraft')" data-test="aircraft">
        <ElOption v-for="({ id, label }, index) in aircraft" :key="id" :value="index" :label="t(label)" />
      </ElSelect>
    </FieldRow>
    <p class="field-note">{{ t('design.form.aircraftOutline', outline) }}</p>
    <SchemaMembers :path="[]" />
    <p class="field-note">{{ t('design.form.apronNote') }}</p>
  </TemplateDialog>
</template>
