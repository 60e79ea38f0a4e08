<script setup lang="ts">
import { ElDropdownItem } from 'element-plus'

defineProps<{ label: string; keys?: string }>()
</script>

<template>
  <ElDropdownItem>
    <span class="shell-clip" style="max-width: 360px">{{ label }}</span>
    <kbd v-if="keys" class="shell-keys">{{ keys }}</kbd>
  </ElDropdownItem>
</template>
