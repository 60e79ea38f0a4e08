<script setup lang="ts">
import { onScopeDispose, watchEffect } from 'vue'
import { paperDimensions, type Paper } from '@shared/api/report'

const props = defineProps<{ pages: string[]; paper: Paper }>()

// A page's size cannot be set from an element's style.
const sheet = document.head.appendChild(document.createElement('style'))
watchEffect(() => (sheet.textContent = `@page { size: ${paperDimensions[props.paper].join('mm ')}mm; margin: 0 }`))
onScopeDispose(() => sheet.remove())
</script>

<template>
  <Teleport to="body">
    <div class="printed-report" aria-hidden="true">
      <img v-for="page in pages" :key="page" :src="page" alt="" />
    </div>
  </Teleport>
</template>

<style>
.printed-report {
  display: none;
}

@media print {
  html:has(.printed-report),
  body:has(.printed-report) {
    height: auto;
    min-width: 0;
    overflow: visible;
    background: white;
    color-scheme: light;
  }

  body:has(.printed-report) > :not(.printed-report) {
    display: none !important;
  }

  .printed-report {
    display: block;
  }

  .printed-report img {
    display: block;
    width: 100%;
    height: 99.9vh;
    break-inside: avoid;
  }
}
</style>
