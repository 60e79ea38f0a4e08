<script setup lang="ts">
import { computed } from 'vue'
import { useForm } from '../../../../fields/form'
import SchemaField from '../../../../fields/SchemaField.vue'

const form = useForm()
const chosen = computed(() => form.value('method') === 'zhemochkin')
</script>

<template>
  <SchemaField v-if="chosen || form.value('cells') || form.value('ground.model') === 'layered'" path="cells" />
  <SchemaField v-if="chosen || form.value('rigidSlabs')" path="rigidSlabs" />
</template>
