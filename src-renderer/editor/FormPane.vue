<script setup lang="ts">
import { nextTick, ref, useTemplateRef, watch, type Component } from 'vue'
import { formatPath, type FieldPath } from '@shared/failure'
import { useForm } from '../fields/form'
import RemainingGroups from '../fields/RemainingGroups.vue'
import { t } from '../shell/text'

/** The scrolling form, with the hint of the field under the pointer or in focus at its foot. */
defineProps<{ content?: Component }>()

const form = useForm()
const pane = useTemplateRef('pane')
const hint = ref('')

function showHint({ target }: Event): void {
  hint.value = (target as Element).closest<HTMLElement>('[data-hint]')?.dataset.hint ?? ''
}

function nearestElement(path: FieldPath): HTMLElement | undefined {
  if (!path.length) return undefined
  const selector = `[data-path="${CSS.escape(formatPath(path))}"]`
  return pane.value?.querySelector<HTMLElement>(selector) ?? nearestElement(path.slice(0, -1))
}

watch(form.revealed, async (path) => {
  if (!path) return
  await nextTick()
  const element = nearestElement(path)
  element?.scrollIntoView({ block: 'nearest' })
  ;(element?.querySelector('input') ?? element)?.focus()
  form.revealed.value = undefined
})
</script>

<template>
  <section class="form-pane" :aria-label="t('editor.inputs')">
    <div ref="pane" class="groups" @focusin="showHint" @pointerover="showHint">
      <component :is="content ?? RemainingGroups" />
    </div>
    <p class="hint">{{ hint || t('editor.typingHint') }}</p>
  </section>
</template>

<style scoped>
.form-pane {
  display: flex;
  flex-direction: column;
  min-height: 0;
  border-right: 1px solid var(--border);
}
.groups {
  position: relative;
  flex: 1;
  overflow: hidden auto;
  scrollbar-gutter: stable;
}
.hint {
  flex: none;
  min-height: 42px;
  margin: 0;
  padding: 5px 10px;
  border-top: 1px solid var(--border);
  color: var(--text-muted);
  font-size: 12px;
  line-height: 1.25;
}
</style>
