<script setup lang="ts">
import type { CaseOf, ResultOf } from '@shared/kinds'
import UseThickness from '../UseThickness.vue'

defineProps<{ input: CaseOf<'floor'>; result: ResultOf<'floor'> }>()
</script>

<template>
  <UseThickness v-if="result.roundedThickness" :layer="input.design.layer" :thickness="result.roundedThickness" />
</template>
