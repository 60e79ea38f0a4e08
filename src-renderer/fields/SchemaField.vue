<script setup lang="ts">
import { ElCheckbox, ElCheckboxGroup } from 'element-plus'
import { computed } from 'vue'
import { formatPath } from '@shared/failure'
import type { MessageKey } from '@shared/i18n/message'
import { optionLabel } from '@shared/schema/labels'
import { t } from '../shell/text'
import { isScalar, toPath, type Path } from './draft-paths'
import { hintText, labelText } from './field-texts'
import FieldControl from './FieldControl.vue'
import FieldRow from './FieldRow.vue'
import { useForm } from './form'
import ListField from './ListField.vue'
import OptionalGroup from './OptionalGroup.vue'
import ProblemNotes from './ProblemNotes.vue'
import SchemaMembers from './SchemaMembers.vue'

/** Whatever the schema has at `path`, or nothing if it has nothing there. `bare` leaves out a group's or list's heading. */
const props = defineProps<{ path: Path; label?: MessageKey; bare?: boolean }>()

const form = useForm()
const keys = computed(() => toPath(props.path))
const field = computed(() => form.field(keys.value))
const title = computed(() => (props.label ? t(props.label) : labelText(field.value, keys.value)))
const hint = computed(() => hintText(field.value, keys.value))
</script>

<template>
  <template v-if="!field || field.type === 'constant'" />
  <template v-else-if="field.type === 'flag'">
    <FieldControl :path class="field-flag">{{ title }}</FieldControl>
    <ProblemNotes :path />
  </template>
  <template v-else-if="isScalar(field)">
    <FieldRow :label="title" :hint :wide="field.type !== 'number'"><FieldControl :path /></FieldRow>
    <ProblemNotes :path />
  </template>
  <template v-else-if="field.type === 'tuple' && field.items.every(isScalar)">
    <FieldRow :label="title" :hint wide :data-path="formatPath(keys)">
      <FieldControl v-for="(_, index) in field.items" :key="index" :path="[...keys, index]" />
    </FieldRow>
    <ProblemNotes :path deep />
  </template>
  <template v-else-if="field.type === 'tuple'">
    <SchemaField v-for="(_, index) in field.items" :key="index" :path="[...keys, index]" />
    <ProblemNotes :path />
  </template>
  <div
    v-else-if="field.type === 'list' && field.item.type === 'choice'"
    :data-hint="hint"
    :data-path="formatPath(keys)"
  >
    <h3 v-if="!bare" class="field-heading">{{ title }}</h3>
    <ElCheckboxGroup
      :model-value="form.items(keys).map(String)"
      :aria-label="title"
      @change="form.set(keys, [...$event])"
    >
      <ElCheckbox v-for="option in field.item.options" :key="option" :value="option">
        {{ t(optionLabel(field.item, option)) }}
      </ElCheckbox>
    </ElCheckboxGroup>
    <ProblemNotes :path deep />
  </div>
  <ListField v-else-if="field.type === 'list'" :path :bare />
  <OptionalGroup v-else-if="field.optional && field.default === undefined" :path :label />
  <template v-else>
    <h3 v-if="!bare && title && field.type === 'group'" class="field-heading" :data-hint="hint">{{ title }}</h3>
    <SchemaMembers :path />
  </template>
</template>
