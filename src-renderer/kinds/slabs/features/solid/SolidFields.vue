<script setup lang="ts">
import { useForm } from '../../../../fields/form'
import SchemaField from '../../../../fields/SchemaField.vue'

const form = useForm()
</script>

<template>
  <SchemaField v-if="form.value('method') === 'solid' || form.value('largeDeflection')" path="largeDeflection" />
</template>
