<script setup lang="ts" generic="Value">
import { ArrowDown } from '@element-plus/icons-vue'
import { ElButton, ElDropdown, ElDropdownItem, ElDropdownMenu, ElIcon } from 'element-plus'

/** A button that opens a menu of presets under headings. Empty shelves are left out. */
defineProps<{ label: string; shelves: { title: string; entries: { name: string; value: Value }[] }[] }>()
const emit = defineEmits<{ pick: [value: Value] }>()
</script>

<template>
  <ElDropdown trigger="click" max-height="380px" :persistent="false">
    <ElButton>
      {{ label }}<ElIcon class="el-icon--right"><ArrowDown /></ElIcon>
    </ElButton>
    <template #dropdown>
      <ElDropdownMenu>
        <template v-for="{ title, entries } in shelves" :key="title">
          <li v-if="entries.length" class="preset-heading" role="presentation">{{ title }}</li>
          <ElDropdownItem v-for="({ name, value }, index) in entries" :key="index" @click="emit('pick', value)">
            {{ name }}
          </ElDropdownItem>
        </template>
      </ElDropdownMenu>
    </template>
  </ElDropdown>
</template>

<style scoped>
.preset-heading {
  padding: 6px 12px 2px;
  color: var(--text-muted);
  font-size: 11px;
  font-weight: 600;
}
</style>
