import type { Message, MessageKey } from '@shared/i18n/message'
import { translate } from '@shared/i18n/translate'
import { useSettings } from './settings'

/** A text in the user's language and units. A template or computed value that calls it follows the settings. */
export function t(text: Message | MessageKey, params?: Message['params']): string {
  return translate(typeof text === 'string' ? { code: text, params } : text, useSettings().locale)
}
