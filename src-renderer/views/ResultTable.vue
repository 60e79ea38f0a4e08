<script setup lang="ts">
import { ElPagination } from 'element-plus'
import { computed, ref } from 'vue'
import { caption } from '@shared/drawing/caption'
import type { Parameter } from '@shared/i18n/message'
import type { Column, Table } from '@shared/presentation/presentation'
import { formatValue } from '@shared/units/format'
import { useSettings } from '../shell/settings'
import { textOf } from './figure-text'
import './views.css'

const props = defineProps<{ table: Table }>()

const pageSize = 25
const settings = useSettings()
const chosenPage = ref(1)
const page = computed(() => Math.max(1, Math.min(chosenPage.value, Math.ceil(props.table.rows.length / pageSize))))
const rows = computed(() => props.table.rows.slice((page.value - 1) * pageSize, page.value * pageSize))

function cellText(cell: Parameter | null, { dimension }: Column): string {
  if (cell === null) return '—'
  return dimension && typeof cell === 'number' ? formatValue({ value: cell, dimension }, settings.locale) : textOf(cell)
}
</script>

<template>
  <div class="result-table" :data-test="`table-${table.id}`">
    <table class="view-table">
      <thead>
        <tr>
          <th v-for="(column, at) in table.columns" :key="at" :class="{ number: column.dimension }">
            {{ caption(column, settings.locale) }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows" :key="index">
          <td v-for="(column, at) in table.columns" :key="at" :class="{ number: column.dimension }">
            {{ cellText(row[at] ?? null, column) }}
          </td>
        </tr>
      </tbody>
    </table>
    <ElPagination
      v-if="table.rows.length > pageSize"
      layout="total, prev, pager, next"
      :total="table.rows.length"
      :page-size
      :current-page="page"
      @update:current-page="chosenPage = $event"
    />
  </div>
</template>

<style scoped>
.result-table {
  overflow-x: auto;
}
</style>
