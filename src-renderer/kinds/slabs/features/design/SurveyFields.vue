<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import ImportTable from '../../../../exchange/ImportTable.vue'
import { useForm } from '../../../../fields/form'
import { middleOf } from '../../../../fields/groups/new-items'
import ImportList from '../../../../fields/ImportList.vue'
import ListField from '../../../../fields/ListField.vue'
import ProblemNotes from '../../../../fields/ProblemNotes.vue'
import SchemaField from '../../../../fields/SchemaField.vue'
import { t } from '../../../../shell/text'

const form = useForm()
const boreholes = computed(() => form.items('ground.boreholes'))
const hasGrid = computed(() => form.value('ground.grid') !== undefined)

/** The subgrade modulus has one source at a time. */
function useSource(source: Record<string, unknown>): void {
  form.apply(
    ['modulus', 'boreholes', 'surveyDepth', 'grid'].map((key) => ({ path: ['ground', key], value: source[key] })),
  )
}

function addBorehole(): void {
  const layers = [{ thickness: '7 m', modulus: '100 MPa', poisson: 0.35 }]
  const { x, y } = middleOf(form)
  // Off the middle, where a load would hide it.
  const borehole = { x: x / 2 + boreholes.value.length, y: y / 2, layers }
  form.revealed.value = ['ground', 'boreholes', boreholes.value.length]
  useSource({ boreholes: [...boreholes.value, borehole], surveyDepth: form.value('ground.surveyDepth') ?? '7 m' })
}
</script>

<template>
  <template v-if="boreholes.length">
    <SchemaField path="ground.surveyDepth" />
    <ListField path="ground.boreholes" :columns="['name', 'x', 'y']" hide-add>
      <template #details="{ path }">
        <ProblemNotes v-for="key in ['x', 'y']" :key :path="[...path, key]" />
        <ListField
          :path="[...path, 'layers']"
          :columns="
            form.value([...path, 'layers', 0, 'subgradeModulus']) === undefined
              ? ['thickness', 'modulus', 'poisson']
              : ['thickness', 'subgradeModulus']
          "
        >
          <template #actions>
            <ImportList table="boreholeLayers" :path="[...path, 'layers']" />
          </template>
        </ListField>
      </template>
    </ListField>
  </template>
  <p v-if="hasGrid" class="field-note">
    {{
      t('design.form.gridSize', {
        columns: form.items('ground.grid.x').length,
        rows: form.items('ground.grid.y').length,
      })
    }}
  </p>
  <ProblemNotes path="ground.grid" deep />
  <div class="field-actions">
    <ElButton :icon="Plus" data-test="add-borehole" :data-hint="t('hint.boreholes')" @click="addBorehole">{{
      t('design.form.borehole')
    }}</ElButton>
    <ImportTable table="subgradeGrid" label="design.form.importGrid" @import="useSource({ grid: $event[0] })" />
    <ElButton v-if="hasGrid" @click="useSource({})">{{ t('design.form.removeGrid') }}</ElButton>
  </div>
</template>
