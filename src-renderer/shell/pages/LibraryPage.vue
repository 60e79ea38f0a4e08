<script setup lang="ts">
import { ElButton } from 'element-plus'
import { formatParameter } from '@shared/i18n/translate'
import { layerSchema } from '@shared/parts/section'
import { vehicleSchema } from '@shared/parts/vehicle'
import { shelves, type LibraryEntry, type Shelf } from '@shared/project/content'
import { childValue, describe, membersOf } from '@shared/schema/describe'
import { labelOf } from '@shared/schema/labels'
import { quantity } from '@shared/units/dimensions'
import { backend } from '../../backend'
import { chooseFile } from '../../exchange/choose-file'
import { siValue } from '../../fields/quantity-text'
import { borrowEntries, duplicateEntry, entryName, removeEntry, renameEntry } from '../library'
import { answerOf } from '../notify'
import { useProject } from '../project'
import { useSettings } from '../settings'
import { t } from '../text'

const fields = { vehicles: describe(vehicleSchema), materials: describe(layerSchema) }
const project = useProject()
const settings = useSettings()

/** The numbers of an entry, and the length of each of its lists. */
function outline(shelf: Shelf, entry: LibraryEntry): string {
  const parts = Object.entries(membersOf(fields[shelf], entry)).flatMap(([key, field]) => {
    const [label, given] = [labelOf(field), childValue(entry, key)]
    const value =
      field.type === 'number' ? siValue(given, field.dimension) : Array.isArray(given) ? given.length : undefined
    if (!label || value === undefined) return []
    const dimension = field.type === 'number' ? field.dimension : 'count'
    return `${t(label)}: ${formatParameter(quantity(value, dimension), settings.locale)}`
  })
  return parts.join(' · ')
}

function rename(shelf: Shelf, index: number, { target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return
  renameEntry(shelf, index, target.value)
  target.value = entryName(project.content.library[shelf][index])
}

async function borrow(): Promise<void> {
  const path = await chooseFile({ mode: 'open', title: t('library.borrowTitle'), extensions: ['slab'] })
  const other = path && (await answerOf(backend.call('project.open', { path })))
  if (other) borrowEntries(other.content.library)
}
</script>

<template>
  <div class="shell-page" data-undoable>
    <h1>{{ t('shell.page.library') }}</h1>
    <p>{{ t('library.lead') }}</p>
    <ElButton @click="borrow">{{ t('library.borrow') }}</ElButton>
    <section v-for="shelf in shelves" :key="shelf">
      <h2>{{ t(`library.${shelf}`) }}</h2>
      <table v-if="project.content.library[shelf].length" class="shell-table">
        <tbody>
          <tr v-for="(entry, index) in project.content.library[shelf]" :key="index" data-test="library-entry">
            <td class="name">
              <input
                type="text"
                maxlength="200"
                :value="entryName(entry)"
                :aria-label="t('shell.name')"
                @change="rename(shelf, index, $event)"
              />
            </td>
            <td class="muted">{{ outline(shelf, entry) }}</td>
            <td class="end">
              <ElButton @click="duplicateEntry(shelf, index)">{{ t('shell.duplicate') }}</ElButton>
              <ElButton @click="removeEntry(shelf, index)">{{ t('shell.delete') }}</ElButton>
            </td>
          </tr>
        </tbody>
      </table>
      <p v-else class="muted">{{ t(`library.${shelf}.none`) }}</p>
    </section>
  </div>
</template>

<style scoped>
table {
  width: 100%;
}

.shell-table .name {
  width: 260px;
  padding-left: 0;
}

.end {
  white-space: nowrap;
}

input {
  width: 100%;
  padding: 2px 7px;
  border: 1px solid var(--border);
  border-radius: 3px;
  background: none;
  color: inherit;
  font: inherit;
}
</style>
