<script setup lang="ts">
import { ArrowDown, ArrowRight } from '@element-plus/icons-vue'
import { computed, ref, watch } from 'vue'
import type { MessageKey } from '@shared/i18n/message'
import { t } from '../shell/text'
import { startsWith, toPath, type Path } from './draft-paths'
import { labelText } from './field-texts'
import './fields.css'
import { useForm } from './form'
import SchemaField from './SchemaField.vue'

/**
 * A folding part of a form that answers for `paths`: it counts their problems and unfolds to reveal them.
 * Without a slot it shows them as the schema has them. The title is that of the first path by default.
 */
const props = defineProps<{ paths: Path[]; title?: MessageKey; folded?: boolean; summary?: string }>()

const form = useForm()
const open = ref(!props.folded)
const problemCount = computed(() => props.paths.flatMap(form.problemsUnder).length)

watch(form.revealed, (revealed) => {
  if (revealed && props.paths.some((path) => startsWith(revealed, toPath(path)))) open.value = true
})
</script>

<template>
  <section class="fold">
    <h2>
      <button :aria-expanded="open" @click="open = !open">
        <component :is="open ? ArrowDown : ArrowRight" />
        <span>{{ title ? t(title) : labelText(form.field(paths[0])) }}</span>
        <span class="fold-summary">{{ open ? '' : summary }}</span>
        <span v-if="problemCount" class="fold-problems" :title="t('editor.problems', { count: problemCount })">
          {{ problemCount }}
        </span>
      </button>
    </h2>
    <div v-if="open" class="fold-body">
      <slot><SchemaField v-for="(path, index) in paths" :key="index" :path :bare="!title && !index" /></slot>
    </div>
  </section>
</template>

<style scoped>
.fold {
  border-bottom: 1px solid var(--el-border-color-lighter);
}
h2 {
  margin: 0;
}
button {
  display: flex;
  align-items: center;
  gap: 6px;
  width: 100%;
  padding: 8px 10px;
  border: 0;
  background: none;
  color: var(--el-text-color-primary);
  font: inherit;
  font-size: 13px;
  font-weight: 600;
  text-align: left;
  cursor: pointer;
  outline-offset: -2px;
}
button:hover {
  background: var(--el-fill-color-light);
}
svg {
  flex: none;
  width: 12px;
  color: var(--el-text-color-secondary);
}
.fold-summary {
  flex: 1;
  overflow: hidden;
  color: var(--el-text-color-secondary);
  font-size: 12px;
  font-weight: 400;
  text-align: right;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.fold-problems {
  padding: 0 6px;
  border-radius: 8px;
  background: var(--el-color-danger);
  color: var(--el-bg-color);
  font-size: 11px;
}
.fold-body {
  padding: 0 10px 10px 12px;
}
</style>
