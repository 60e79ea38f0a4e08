<script setup lang="ts">
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import type { TableItem, TableName } from '@shared/api/exchange'
import type { MessageKey } from '@shared/i18n/message'
import { t } from '../shell/text'
import ImportDialog from './ImportDialog.vue'

const { table, label = 'import.button' } = defineProps<{ table: TableName; label?: MessageKey }>()
const emit = defineEmits<{ import: [items: TableItem[], mode: 'replace' | 'append'] }>()
const open = ref(false)

function finish(items: TableItem[], mode: 'replace' | 'append'): void {
  open.value = false
  emit('import', items, mode)
}
</script>

<template>
  <ElButton :title="t(`import.title.${table}`)" :data-test="`import-${table}`" @click="open = true">
    {{ t(label) }}
  </ElButton>
  <ImportDialog v-if="open" :table @import="finish" @close="open = false" />
</template>
