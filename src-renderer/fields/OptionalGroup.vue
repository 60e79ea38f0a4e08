<script setup lang="ts">
import { ElCheckbox } from 'element-plus'
import { computed } from 'vue'
import { formatPath } from '@shared/failure'
import type { MessageKey } from '@shared/i18n/message'
import { t } from '../shell/text'
import { blankOf, toPath, type Path } from './draft-paths'
import { hintText, labelText } from './field-texts'
import { useForm } from './form'
import ProblemNotes from './ProblemNotes.vue'
import SchemaMembers from './SchemaMembers.vue'

/** A group that can be switched on and off. The slot replaces its members; `starter` is what it is first switched on as. */
const props = defineProps<{ path: Path; label?: MessageKey; starter?: unknown }>()

const form = useForm()
const keys = computed(() => toPath(props.path))
const field = computed(() => form.field(keys.value))
const on = computed(() => form.value(keys.value) !== undefined)
let former: unknown

function toggle(): void {
  if (on.value) former = form.value(keys.value)
  form.set(keys.value, on.value || !field.value ? undefined : (former ?? props.starter ?? blankOf(field.value)))
}
</script>

<template>
  <div v-if="field" :data-path="formatPath(keys)">
    <ElCheckbox class="field-flag" :model-value="on" :data-hint="hintText(field, keys)" @change="toggle">
      {{ label ? t(label) : labelText(field, keys) }}
    </ElCheckbox>
    <div v-if="on" class="field-nest">
      <slot><SchemaMembers :path /></slot>
      <ProblemNotes v-if="$slots.default" :path />
    </div>
    <ProblemNotes v-else :path deep />
  </div>
</template>
