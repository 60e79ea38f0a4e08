import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parse } from 'vue/compiler-sfc'
import { isMessageKey } from '@shared/i18n/translate'

const components = import.meta.glob('../../src-renderer/**/*.vue', { eager: true, query: '?raw', import: 'default' })
const readAttributes = /^(title|label|placeholder|alt|content|aria-label|[a-z-]+-text)$/
/** One or two letters are a symbol, such as an axis. */
const word = /\p{L}{3,}/u

function rawTexts(node) {
  const attributes = (node.props ?? []).filter(({ name, value }) => value && readAttributes.test(name))
  const own = [
    typeof node.content === 'string' && node.type === 2 ? node.content : '',
    ...attributes.map(({ value }) => value.content),
  ]
  return [...own.filter((text) => word.test(text) && !isMessageKey(text)), ...(node.children ?? []).flatMap(rawTexts)]
}

const rawTextsIn = (source) => rawTexts(parse(source).descriptor.template?.ast ?? {})

test('words written straight into a template are found', () => {
  const source = `<template><p title="Hint" :label="t('a')" class="wide">Слово {{ t('b') }}<!-- note --><b>x</b></p></template>`
  expect(rawTextsIn(source)).toEqual(['Hint', 'Слово '])
})

test('no template has words that bypass the translations', () => {
  const found = Object.entries(components).flatMap(([path, source]) =>
    rawTextsIn(source).map((text) => `${path}: ${text}`),
  )
  expect(Object.keys(components).length).toBeGreaterThan(10)
  expect(found).toEqual([])
})

test('every guide page is there in both languages', () => {
  const names = readdirSync(new URL('../../docs/guide', import.meta.url))
  const pagesIn = (suffix) =>
    names
      .filter((name) => name.endsWith(suffix))
      .map((name) => name.replace(suffix, ''))
      .sort()
  expect(pagesIn('.ru.md')).toEqual(pagesIn('.en.md'))
})
