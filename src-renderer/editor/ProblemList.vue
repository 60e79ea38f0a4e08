<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import type { Failure, Problem } from '@shared/failure'
import { pathLabel } from '@shared/schema/labels'
import { useForm } from '../fields/form'
import { t } from '../shell/text'

/** Every reason why there is no result, whether or not a field shows it. A click leads to the field. */
const props = defineProps<{ failure: Failure }>()
defineEmits<{ retry: [] }>()

const form = useForm()
const retriable = computed(() => props.failure.kind === 'cancelled' || props.failure.kind === 'internal')

/** An input that this kind of case does not have has no field, so it can only be removed from here. */
function isStray({ path, message }: Problem): boolean {
  return path !== undefined && message.code === 'invalid.unknownKey'
}
</script>

<template>
  <div class="problems" role="alert" data-test="problems">
    <ul>
      <li v-for="(problem, index) in form.problems.value" :key="index">
        <button v-if="problem.path?.length" @click="form.revealed.value = [...problem.path]">
          {{ t(pathLabel(form.root.value, form.draft.value, problem.path)) }}
        </button>
        {{ t(problem.message) }}
        <button v-if="isStray(problem)" @click="form.set(problem.path ?? [], undefined)">
          {{ t('editor.removeStray') }}
        </button>
      </li>
    </ul>
    <ElButton v-if="retriable" @click="$emit('retry')">{{ t('editor.retry') }}</ElButton>
  </div>
</template>

<style scoped>
.problems {
  z-index: 1;
  display: flex;
  align-items: center;
  padding-right: 8px;
  border-bottom: 1px solid var(--border);
  border-left: 3px solid var(--fail);
  background: color-mix(in srgb, var(--fail) 8%, var(--surface));
}
ul {
  flex: 1;
  max-height: 96px;
  margin: 0;
  padding: 6px 10px;
  overflow: auto;
  list-style: none;
  overflow-wrap: anywhere;
}
li button {
  margin-right: 4px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--fail);
  font: inherit;
  font-weight: 600;
  text-align: left;
  text-decoration: underline;
  cursor: pointer;
}
</style>
