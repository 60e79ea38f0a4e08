<script setup lang="ts">
import { ElButton, ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus'
import type { Table } from '@shared/presentation/presentation'
import { backend } from '../backend'
import { answerOf, notifyDone } from '../shell/notify'
import { useSettings } from '../shell/settings'
import { t } from '../shell/text'
import { chooseFile, fileNameFrom } from './choose-file'

/** `tables` is called only on a click. `name` is offered as the file's name. */
const { name, tables, disabled } = defineProps<{ name: string; tables: () => Table[]; disabled?: boolean }>()
const settings = useSettings()
const formats = ['xlsx', 'csv'] as const

async function save(format: string): Promise<void> {
  const content = tables()
  const suggestedName = fileNameFrom(name, format)
  const path = await chooseFile({ mode: 'save', title: t('export.title'), extensions: [format], suggestedName })
  if (!path) return
  const saved = await answerOf(backend.call('exchange.saveTables', { path, tables: content, locale: settings.locale }))
  if (saved !== undefined) notifyDone(t('chooser.saved', { path }))
}
</script>

<template>
  <ElDropdown trigger="click" :disabled :persistent="false" @command="save">
    <ElButton :disabled :title="t('export.title')" data-test="export-tables">{{ t('export.button') }}</ElButton>
    <template #dropdown>
      <ElDropdownMenu>
        <ElDropdownItem v-for="format in formats" :key="format" :command="format" :data-test="`export-${format}`">
          {{ t(`export.${format}`) }}
        </ElDropdownItem>
      </ElDropdownMenu>
    </template>
  </ElDropdown>
</template>
