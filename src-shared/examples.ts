import type { Language } from './i18n/catalogue'
import { isMessageKey, translate } from './i18n/translate'
import type { Draft } from './kinds/definition'

const files = import.meta.glob<Draft>('../resources/examples/*.json', { eager: true, import: 'default' })

/** The worked examples by file name. Each has the texts `example.NAME.title` and `example.NAME.summary`. */
export const examples: Record<string, Draft> = Object.fromEntries(
  Object.entries(files).map(([path, draft]) => [path.replace(/^.*\/|\.json$/g, ''), draft]),
)

export function exampleText(name: string, part: 'title' | 'summary', language: Language): string {
  const key = `example.${name}.${part}`
  return isMessageKey(key) ? translate(key, { language, units: 'si' }) : name
}
