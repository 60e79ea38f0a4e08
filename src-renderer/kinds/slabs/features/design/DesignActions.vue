<script setup lang="ts">
import { ElButton } from 'element-plus'
import type { SlabsResult } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import { useForm } from '../../../../fields/form'
import { t } from '../../../../shell/text'
import UseThickness from '../../../UseThickness.vue'

defineProps<{ input: SlabsCase; result: SlabsResult }>()

const form = useForm()

function findThickness(): void {
  form.set('design.thickness', {})
  form.revealed.value = ['design', 'thickness']
}
</script>

<template>
  <UseThickness
    v-if="result.thicknessDesign?.required"
    :layer="result.thicknessDesign.layer"
    :thickness="result.thicknessDesign.required"
  />
  <ElButton v-else-if="input.search && !input.design?.thickness" data-test="find-thickness" @click="findThickness">
    {{ t('design.form.findThickness') }}
  </ElButton>
</template>
