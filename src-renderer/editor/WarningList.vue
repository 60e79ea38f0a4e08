<script setup lang="ts">
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import type { Message } from '@shared/i18n/message'
import { t } from '../shell/text'

/** Every warning has a line of its own, cut short until the user asks for more, so that the drawing keeps its room. */
defineProps<{ warnings: Message[] }>()

const whole = ref(false)
</script>

<template>
  <div class="warnings" data-test="warnings">
    <ul :class="{ whole }" tabindex="0">
      <li v-for="(warning, index) in warnings" :key="index" :title="t(warning)">{{ t(warning) }}</li>
    </ul>
    <ElButton link type="primary" :aria-expanded="whole" @click="whole = !whole">
      {{ t(whole ? 'editor.warnings.less' : 'editor.warnings.more', { count: warnings.length }) }}
    </ElButton>
  </div>
</template>

<style scoped>
.warnings {
  display: flex;
  align-items: flex-start;
  gap: 8px;
  padding: 3px 8px 3px 9px;
  border-bottom: 1px solid var(--border);
  border-left: 3px solid var(--warn);
  background: color-mix(in srgb, var(--warn) 8%, var(--surface));
}
ul {
  flex: 1;
  min-width: 0;
  max-height: 4lh;
  margin: 0;
  padding: 0;
  overflow: hidden auto;
  font-size: 12px;
  line-height: 17px;
}
li {
  overflow: hidden;
  padding-left: 18px;
  text-overflow: ellipsis;
  white-space: nowrap;
}
li::before {
  display: inline-block;
  width: 18px;
  margin-left: -18px;
  color: var(--warn);
  content: '⚠';
}
.whole {
  max-height: 12lh;
}
.whole li {
  white-space: normal;
}
</style>
