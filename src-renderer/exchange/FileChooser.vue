<script setup lang="ts">
import { Document, Folder, Top } from '@element-plus/icons-vue'
import { ElButton, ElDialog, ElIcon, ElInput } from 'element-plus'
import { ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { FileRequest, FolderEntry, FolderListing } from '@shared/api/host'
import { backend } from '../backend'
import { failureText } from '../shell/notify'
import { useSettings } from '../shell/settings'
import { t } from '../shell/text'

const { request } = defineProps<{ request: FileRequest }>()
const emit = defineEmits<{ done: [path?: string] }>()
const { mode, extensions } = request
const [, suggestedFolder, suggestedName] = /^(.*[\\/])?(.*)$/s.exec(request.suggestedName ?? '') ?? []

const settings = useSettings()
const input = useTemplateRef('input')
const listing = shallowRef<FolderListing>()
const name = ref(suggestedName ?? '')
const fault = ref('')
/** The existing file that the user has been asked about. */
const toReplace = ref<string>()

function clearNotes(): void {
  fault.value = ''
  toReplace.value = undefined
}
watch(name, clearNotes)

async function show(path?: string): Promise<void> {
  clearNotes()
  const outcome = await backend.call('host.listFolder', { path, extensions })
  if (outcome.ok) listing.value = outcome.value
  else if (path && !listing.value) await show()
  else fault.value = failureText(outcome.failure)
}
const firstListing = show(suggestedFolder)

async function accept(): Promise<void> {
  await firstListing
  if (!name.value.trim()) return
  const folder = listing.value?.path ?? ''
  const outcome = await backend.call('host.resolveName', { folder, name: name.value, extensions })
  if (!outcome.ok) return void (fault.value = failureText(outcome.failure))
  const { path, state } = outcome.value
  if (state === 'folder') {
    name.value = suggestedName ?? ''
    await show(path)
  } else if (mode === 'open' && state === 'absent') fault.value = t('file.missing', { path })
  else if (mode === 'save' && state === 'file' && toReplace.value !== path) toReplace.value = path
  else emit('done', path)
}

/** Put off, because the dialog first takes the focus for itself. */
function selectName(): void {
  setTimeout(() => input.value?.select())
}

function pick(entry: FolderEntry): void {
  if (entry.isFolder) void show(entry.path)
  else name.value = entry.name
}

function dateOf({ modified }: FolderEntry): string {
  const language = settings.language === 'ru' ? 'ru' : 'en-GB'
  return new Date(modified).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' })
}
</script>

<template>
  <ElDialog
    model-value
    :title="request.title"
    width="720px"
    align-center
    :show-close="false"
    :close-on-click-modal="false"
    data-test="file-chooser"
    @open-auto-focus="selectName"
    @close="emit('done')"
  >
    <div class="row">
      <ElButton
        size="small"
        :icon="Top"
        :disabled="!listing?.parent"
        :title="t('chooser.up')"
        :aria-label="t('chooser.up')"
        @click="show(listing?.parent)"
      />
      <span class="path">{{ listing?.path }}</span>
    </div>
    <div class="panes">
      <nav :aria-label="t('chooser.places')">
        <button v-for="place in listing?.places" :key="place.path" :title="place.path" @click="show(place.path)">
          <ElIcon><Folder /></ElIcon><span class="name">{{ place.name }}</span>
        </button>
      </nav>
      <div class="entries">
        <button
          v-for="entry in listing?.entries"
          :key="entry.path"
          :class="{ chosen: entry.name === name }"
          @click="$event.detail < 2 && pick(entry)"
          @dblclick="entry.name === name && accept()"
        >
          <ElIcon><Folder v-if="entry.isFolder" /><Document v-else /></ElIcon>
          <span class="name">{{ entry.name }}</span>
          <span v-if="!entry.isFolder" class="muted">{{ dateOf(entry) }}</span>
        </button>
        <p v-if="listing && !listing.entries.length" class="muted">{{ t('chooser.empty') }}</p>
      </div>
    </div>
    <label class="row">
      {{ t('chooser.name') }}
      <ElInput ref="input" v-model="name" size="small" data-test="file-name" @keydown.enter.prevent="accept" />
      <span class="muted">{{ extensions.map((extension) => `*.${extension}`).join(' ') }}</span>
    </label>
    <template #footer>
      <div class="row">
        <span role="alert" class="note" :class="{ fault }">{{ toReplace ? t('chooser.exists') : fault }}</span>
        <ElButton size="small" @click="emit('done')">{{ t('chooser.cancel') }}</ElButton>
        <ElButton size="small" type="primary" :disabled="!name.trim()" data-test="file-accept" @click="accept">
          {{ t(toReplace ? 'chooser.replace' : `chooser.${mode}`) }}
        </ElButton>
      </div>
    </template>
  </ElDialog>
</template>

<style scoped>
.row,
.panes button {
  display: flex;
  align-items: center;
  gap: 8px;
  white-space: nowrap;
}
.path,
.name {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
}
.panes {
  display: grid;
  grid-template-columns: 160px minmax(0, 1fr);
  height: 320px;
  margin: 8px 0;
  border: 1px solid var(--border);
}
.panes > * {
  overflow-y: auto;
}
nav {
  background: var(--surface-panel);
}
.panes button {
  width: 100%;
  padding: 4px 8px;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  cursor: pointer;
}
.panes button:hover {
  background: var(--surface-hover);
}
.panes button.chosen {
  background: var(--surface-selected);
}
.entries p {
  text-align: center;
}
.note {
  flex: 1;
  color: var(--warn);
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
}
.fault {
  color: var(--fail);
}
</style>
