import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import type { Paper } from '@shared/api/report'
import { useSettings } from '../shell/settings'

/** How the report is made. Its language and units follow the window's until the user picks others. */
export const useReportChoices = defineStore('reportChoices', () => {
  const settings = useSettings()
  const scope = ref<'calculation' | 'project'>('calculation')
  const language = ref(settings.language)
  const units = ref(settings.units)
  const paper = ref<Paper>('a4')
  watch(
    () => settings.language,
    (chosen) => (language.value = chosen),
  )
  watch(
    () => settings.units,
    (chosen) => (units.value = chosen),
  )
  return { scope, language, units, paper }
})
