<script setup lang="ts">
import { computed, ref } from 'vue'
import type { MessageKey } from '@shared/i18n/message'
import { mostSlabs } from '@shared/parts/layout'
import { t } from '../../shell/text'
import FieldRow from '../FieldRow.vue'
import { useForm } from '../form'
import ProblemNotes from '../ProblemNotes.vue'
import QuantityInput from '../QuantityInput.vue'
import TypedInput from '../TypedInput.vue'

/** A line of equal slabs as count × size. */
const props = defineProps<{ path: string; label: MessageKey }>()

const form = useForm()
const sizes = computed(() => form.items(props.path))
/** A count that is no count has no place in the draft, so it is held here. */
const badCount = ref<string>()

function fill(count: number, size: unknown, gesture: string): void {
  form.set(props.path, Array(count).fill(size ?? null), gesture)
}

function setCount(text: string, gesture: string): void {
  const count = Number(text)
  const valid = Number.isInteger(count) && count >= 1 && count <= mostSlabs
  badCount.value = valid ? undefined : text
  if (valid) fill(count, sizes.value[0], gesture)
}
</script>

<template>
  <FieldRow :label="t(label)" :hint="t('editor.layout.hint')" wide :data-path="path">
    <span class="field-box count" :class="{ 'is-invalid': badCount !== undefined }">
      <TypedInput
        :text="badCount ?? String(sizes.length)"
        :aria-label="`${t(label)}: ${t('editor.layout.count')}`"
        :data-count="path"
        @typed="setCount"
      />
    </span>
    ×
    <QuantityInput
      :model-value="sizes[0]"
      dimension="length"
      :invalid="form.problemsUnder(path).length > 0"
      :aria-label="`${t(label)}: ${t('field.slabDimension')}`"
      :data-path="`${path}[0]`"
      @update:model-value="(size, gesture) => fill(Math.max(1, sizes.length), size, gesture)"
    />
  </FieldRow>
  <p v-if="badCount !== undefined" class="field-problem">{{ t('editor.layout.badCount', { max: mostSlabs }) }}</p>
  <ProblemNotes :path deep />
</template>

<style scoped>
.count {
  flex: 0 0 52px;
}
</style>
