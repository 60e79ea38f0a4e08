<script setup lang="ts">
import { shallowRef } from 'vue'
import { z } from 'zod'
import { capacityRange, liftTruckFor } from '@shared/libraries/lift-trucks'
import type { LibraryEntry } from '@shared/project/content'
import { measure } from '@shared/schema/fields'
import SchemaField from '../../fields/SchemaField.vue'
import { useSettings } from '../../shell/settings'
import { t } from '../../shell/text'
import TemplateDialog from '../TemplateDialog.vue'

const emit = defineEmits<{ pick: [vehicle: LibraryEntry]; close: [] }>()

const settings = useSettings()
const schema = z.strictObject({ capacity: measure('liftingCapacity', 'mass', capacityRange) })
const truck = shallowRef<object>({ capacity: 3000 })
</script>

<template>
  <TemplateDialog
    v-model="truck"
    :title="t('floor.form.byCapacity')"
    :action="t('floor.form.useTruck')"
    :schema
    :width="480"
    @apply="emit('pick', liftTruckFor($event.capacity, settings.locale))"
    @close="emit('close')"
  >
    <SchemaField path="capacity" />
    <p class="field-note">{{ t('floor.form.byCapacityNote') }}</p>
  </TemplateDialog>
</template>
