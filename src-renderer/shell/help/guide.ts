import { lexer, type Token } from 'marked'
import type { Language } from '@shared/i18n/catalogue'

const files = import.meta.glob<string>('../../../docs/guide/*.{en,ru}.md', {
  eager: true,
  query: '?raw',
  import: 'default',
})

/** These come first, in this order. */
const leading = ['projects', 'floor', 'layered', 'airfields', 'slabs']

interface GuidePage {
  name: string
  title: string
  text: string
  tokens: Token[]
}

/** The guide page that a path or link such as `floor.en.md#loads` names. */
export function pageNameIn(path: string): string | undefined {
  return /([\w-]+)\.(?:en|ru)\.md(?:#.*)?$/.exec(path)?.[1]
}

export function guidePages(language: Language): GuidePage[] {
  const rank = ({ name }: GuidePage): number => (leading.includes(name) ? leading.indexOf(name) : leading.length)
  return Object.entries(files)
    .filter(([path]) => path.endsWith(`.${language}.md`))
    .map(([path, text]) => {
      const name = pageNameIn(path) ?? path
      return { name, title: /^# (.+)/m.exec(text)?.[1] ?? name, text, tokens: lexer(text) }
    })
    .sort((first, second) => rank(first) - rank(second))
}
