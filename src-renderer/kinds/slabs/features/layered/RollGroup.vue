<script setup lang="ts">
import FoldGroup from '../../../../fields/FoldGroup.vue'
import OptionalGroup from '../../../../fields/OptionalGroup.vue'
</script>

<template>
  <FoldGroup title="layered.group.roll" :paths="['roll']"><OptionalGroup path="roll" :starter="{}" /></FoldGroup>
</template>
