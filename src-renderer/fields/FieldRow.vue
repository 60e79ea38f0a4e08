<script setup lang="ts">
import './fields.css'

/** One line of a form: a label, then controls or a derived value. */
defineProps<{ label: string; hint?: string; wide?: boolean }>()
</script>

<template>
  <div class="field-row" :class="{ 'is-wide': wide }" :data-hint="hint">
    <span class="field-label">{{ label }}</span>
    <span class="field-controls"><slot /></span>
  </div>
</template>
