import { defineStore } from 'pinia'
import { computed, ref, watchEffect } from 'vue'
import type { Language } from '@shared/i18n/catalogue'
import type { Locale } from '@shared/i18n/translate'
import type { Settings } from '@shared/project/settings'
import type { UnitSystem } from '@shared/units/dimensions'

export const useSettings = defineStore('settings', () => {
  const language = ref<Language>(navigator.language.startsWith('ru') ? 'ru' : 'en')
  const units = ref<UnitSystem>('si')
  const theme = ref<Required<Settings>['theme']>('system')

  const darkSystem = matchMedia('(prefers-color-scheme: dark)')
  const systemIsDark = ref(darkSystem.matches)
  darkSystem.addEventListener('change', ({ matches }) => (systemIsDark.value = matches))

  const locale = computed<Locale>(() => ({ language: language.value, units: units.value }))
  const dark = computed(() => (theme.value === 'system' ? systemIsDark.value : theme.value === 'dark'))

  // Synchronous, so that charts which read the theme's variables when `dark` changes see the new ones.
  watchEffect(
    () => {
      document.documentElement.lang = language.value
      document.documentElement.classList.toggle('dark', dark.value)
    },
    { flush: 'sync' },
  )

  return { language, units, theme, locale, dark }
})
