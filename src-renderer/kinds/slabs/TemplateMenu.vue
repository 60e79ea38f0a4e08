<script setup lang="ts">
import { computed } from 'vue'
import PresetMenu from '../../fields/PresetMenu.vue'
import { t } from '../../shell/text'
import { openTemplate, templateNames } from './templates'

const shelves = computed(() => [
  {
    title: t('template.replaces'),
    entries: templateNames.map((value) => ({ name: `${t(`template.${value}`)}…`, value })),
  },
])
</script>

<template>
  <PresetMenu :label="t('template.menu')" :shelves data-test="templates" @pick="openTemplate = $event" />
</template>
