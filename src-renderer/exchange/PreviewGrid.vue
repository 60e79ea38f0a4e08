<script setup lang="ts">
import type { PreviewCell, PreviewColumn, TableOptions, TablePreview } from '@shared/api/exchange'
import { formatQuantity } from '@shared/units/format'
import { unitLabel } from '@shared/units/units'
import { useSettings } from '../shell/settings'
import { t } from '../shell/text'

const { preview, units } = defineProps<{ preview: TablePreview; units: TableOptions['units'] }>()
const emit = defineEmits<{ choose: [answers: TableOptions] }>()
const settings = useSettings()

const chosenIn = (event: Event): string => (event.target as HTMLSelectElement).value

/** The column that held `key` before is left out. */
function assign(index: number, key: string): void {
  const columns = preview.columns.map((column) => (column.key === key ? null : column.key)).with(index, key || null)
  emit('choose', { columns })
}

/** The table's own unit comes first, in place of ours that reads the same. */
function unitsOf({ unit = '', units }: PreviewColumn): [string, string][] {
  const labels = new Map([...units, unit].map((text) => [unitLabel(text, settings.language), text]))
  return [...labels].filter(([label]) => label)
}

function shown({ text, value }: PreviewCell): string {
  return value ? formatQuantity(value, settings.locale, 6) : text
}
</script>

<template>
  <div class="preview" tabindex="0" role="region" :aria-label="t('import.preview')" data-test="import-preview">
    <table>
      <thead>
        <tr>
          <th scope="col">{{ t('table.line') }}</th>
          <th v-for="(column, index) in preview.columns" :key="index" scope="col">
            <div class="heading" :title="column.heading">{{ column.heading }}</div>
            <select
              :value="column.key ?? ''"
              :aria-label="t('import.columnHolds', { number: index + 1 })"
              @change="assign(index, chosenIn($event))"
            >
              <option value="">{{ t('import.skip') }}</option>
              <option v-for="{ key, label } in preview.choices" :key="key" :value="key">{{ t(label) }}</option>
            </select>
            <select
              v-if="column.units.length"
              :value="column.unit"
              :aria-label="t('import.columnUnit', { number: index + 1 })"
              @change="emit('choose', { units: { ...units, [column.key ?? '']: chosenIn($event) } })"
            >
              <option v-for="[label, unit] in unitsOf(column)" :key="unit" :value="unit">{{ label }}</option>
            </select>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ line, cells }, row) in preview.rows" :key="row">
          <td class="muted">{{ line }}</td>
          <td
            v-for="(cell, index) in cells"
            :key="index"
            :class="{ faulty: cell.faulty, muted: !preview.columns[index].key }"
            :title="cell.text"
          >
            {{ shown(cell) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.preview {
  max-height: 290px;
  overflow: auto;
  border: 1px solid var(--border);
}
table {
  min-width: 100%;
  border-spacing: 0;
}
th,
td {
  padding: 2px 8px;
  border-bottom: 1px solid var(--border);
  text-align: left;
  white-space: nowrap;
}
td,
.heading {
  max-width: 240px;
  overflow: hidden;
  text-overflow: ellipsis;
}
th {
  position: sticky;
  top: 0;
  padding-block: 4px;
  background: var(--surface-panel);
  vertical-align: top;
}
th select {
  field-sizing: content;
  margin: 2px 4px 0 0;
  font-weight: normal !important;
}
.faulty {
  color: var(--fail);
  font-weight: 600;
  text-decoration: underline wavy;
}
</style>
