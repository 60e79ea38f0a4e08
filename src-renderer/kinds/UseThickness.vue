<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { quantity } from '@shared/units/dimensions'
import { useForm } from '../fields/form'
import { t } from '../shell/text'

/** Enters a thickness that a design has found, unless the layer, counted from 1, has it already. */
const props = defineProps<{ layer: number; thickness: number }>()

const form = useForm()
const path = computed(() => ['section', 'layers', props.layer - 1, 'thickness'])
const isEntered = computed(() => Math.abs((form.number(path.value) ?? 0) - props.thickness) < 1e-9)
</script>

<template>
  <ElButton v-if="!isEntered" type="primary" data-test="use-thickness" @click="form.set(path, thickness)">
    {{ t('design.useThickness', { thickness: quantity(thickness, 'thickness') }) }}
  </ElButton>
</template>
