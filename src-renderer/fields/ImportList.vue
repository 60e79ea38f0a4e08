<script setup lang="ts">
import type { TableItem, TableName } from '@shared/api/exchange'
import ImportTable from '../exchange/ImportTable.vue'
import type { Path } from './draft-paths'
import { useForm } from './form'

/** Imports a table in place of the list at `path`, or after its items. */
const props = defineProps<{ table: TableName; path: Path }>()

const form = useForm()

function take(items: TableItem[], mode: 'replace' | 'append'): void {
  form.set(props.path, mode === 'append' ? [...form.items(props.path), ...items] : items)
}
</script>

<template>
  <ImportTable :table @import="take" />
</template>
