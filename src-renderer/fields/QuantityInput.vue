<script setup lang="ts">
import type { Dimension } from '@shared/units/dimensions'
import { displayUnit } from '@shared/units/format'
import { useSettings } from '../shell/settings'
import './fields.css'
import { shownText, storedValue } from './quantity-text'
import TypedInput from './TypedInput.vue'

/** `modelValue` is a draft's value: a number in SI or a text with its unit. */
defineProps<{ modelValue: unknown; dimension: Dimension; invalid?: boolean; hideUnit?: boolean }>()
const emit = defineEmits<{ 'update:modelValue': [value: string | number | undefined, gesture: string] }>()
defineOptions({ inheritAttrs: false })

const settings = useSettings()
</script>

<template>
  <span class="field-box is-number" :class="{ 'is-invalid': invalid }">
    <TypedInput
      v-bind="$attrs"
      :text="shownText(modelValue, dimension, settings.locale)"
      :aria-invalid="invalid"
      @typed="(text, gesture) => emit('update:modelValue', storedValue(text, dimension, settings.locale), gesture)"
    />
    <span v-if="!hideUnit" class="field-unit">{{ displayUnit(dimension, settings.locale) }}</span>
  </span>
</template>
