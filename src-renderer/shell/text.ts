import type { Message, MessageKey } from '@shared/i18n/message'
import { translate } from '@shared/i18n/translate'
import { useSettings } from './settings'

/** A text in the user's language and units. A template or computed value that calls it follows the settings. */
export function t(text: Message | MessageKey, params?: Message['params']): string {
  return translate(typeof text === 'string' ? { code: text, params } : text, useSettings().locale)
}

/** A moment given in ISO 8601, in the user's language and time zone. */
export function momentText(moment: string): string {
  const locale = useSettings().language === 'ru' ? 'ru' : 'en-GB'
  return new Date(moment).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' })
}
