<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { useForm } from '../../../../fields/form'
import ImportList from '../../../../fields/ImportList.vue'
import ListField from '../../../../fields/ListField.vue'
import OptionalGroup from '../../../../fields/OptionalGroup.vue'
import { t } from '../../../../shell/text'

const path = 'ground.layers'
const form = useForm()

function addAboveHalfSpace(): void {
  form.set(path, form.items(path).toSpliced(-1, 0, { thickness: '0.5 m', modulus: '100 MPa', poisson: 0.3 }))
}
</script>

<template>
  <OptionalGroup path="ground.bedding" :starter="{ thickness: '0.2 m', modulus: '200 MPa', poisson: 0.25 }" />
  <ListField :path :columns="['thickness', 'modulus', 'poisson']" hide-add>
    <template #actions>
      <ElButton :icon="Plus" data-test="add-soil-layer" @click="addAboveHalfSpace">
        {{ t('editor.list.add') }}
      </ElButton>
      <ImportList table="soilLayers" :path />
    </template>
  </ListField>
  <p class="field-note">{{ t('hint.soilLayers') }}</p>
</template>
