import { IntlMessageFormat } from 'intl-messageformat'
import { expect, test } from 'vitest'
import { examples } from '@shared/examples'
import { catalogues, messages } from '@shared/i18n/catalogues'
import { fieldsOf, kindNames } from '@shared/kinds'

function parametersOf(elements) {
  return elements.flatMap((element) => [
    ...(element.type !== 0 && element.value ? [element.value] : []),
    ...Object.values(element.options ?? {}).flatMap((option) => parametersOf(option.value)),
  ])
}

function* fieldsIn(field) {
  yield field
  const groups = Object.values(field.variants ?? {}).flatMap(Object.values)
  for (const child of [...Object.values(field.children ?? {}), ...groups, ...(field.items ?? []), field.item]) {
    if (child) yield* fieldsIn(child)
  }
}

test('both languages of every text are there and take the same parameters', () => {
  for (const [key, texts] of Object.entries(messages)) {
    const [english, russian] = ['en', 'ru'].map((language) => {
      expect(texts[language], key).toMatch(/\S/)
      return new Set(parametersOf(new IntlMessageFormat(texts[language], language, {}, { ignoreTag: true }).getAst()))
    })
    expect(russian, key).toEqual(english)
  }
})

test('no Russian text is left in English', () => {
  const words = (text) => text.replace(/\{[^}]*\}/g, '').match(/\b[a-z]{4,}\b/g) ?? []
  const untranslated = Object.entries(messages).filter(([, { ru }]) => !/[а-яё]/i.test(ru) && words(ru).length)
  expect(untranslated).toEqual([])
})

test('no key stands in two catalogues', () => {
  const keys = Object.values(catalogues).flatMap(Object.keys)
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([])
})

test.each(kindNames)('every input of %s has its label, hint and options', (kind) => {
  const needed = [...fieldsIn(fieldsOf(kind))].flatMap(({ type, label, options = [] }) =>
    ['number', 'flag', 'text', 'choice'].includes(type)
      ? [`field.${label}`, `hint.${label}`, ...options.map((option) => `option.${label}.${option}`)]
      : [],
  )
  expect(needed.filter((key) => !messages[key])).toEqual([])
})

test('every example has its title and summary', () => {
  const needed = Object.keys(examples).flatMap((name) => [`example.${name}.title`, `example.${name}.summary`])
  expect(needed.filter((key) => !messages[key])).toEqual([])
})
