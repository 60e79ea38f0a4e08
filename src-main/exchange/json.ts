import { printParseErrorCode, visit } from 'jsonc-parser'
import { badInput, type FieldPath } from '@shared/failure'
import { message, type MessageKey } from '@shared/i18n/message'

const deepest = 50

const causes: Record<string, MessageKey> = {
  CommaExpected: 'json.commaExpected',
  ColonExpected: 'json.colonExpected',
  PropertyNameExpected: 'json.nameExpected',
  ValueExpected: 'json.valueExpected',
  CloseBraceExpected: 'json.unclosed',
  CloseBracketExpected: 'json.unclosed',
  EndOfFileExpected: 'json.textAfterEnd',
  InvalidCommentToken: 'json.comment',
  UnexpectedEndOfString: 'json.unclosedText',
  InvalidEscapeCharacter: 'json.backslash',
}

function causeOf(error: string, before: string, rest: string): MessageKey {
  if (/\d,$/.test(before) && /^\d/.test(rest)) return 'json.decimalComma'
  if (/,\s*$/.test(before) && /^[}\]]/.test(rest)) return 'json.trailingComma'
  if (rest === '') return 'json.unclosed'
  return causes[error] ?? 'json.unexpected'
}

/** Strict JSON, but that a fault is given its line and column, and that a key may not stand twice in one object. */
export function parseJson(text: string): unknown {
  const keys: Set<string>[] = []

  function refuse(cause: MessageKey, offset: number, path?: FieldPath): never {
    const lines = text.slice(0, offset).split('\n')
    const place = { line: String(lines.length), column: String(lines[lines.length - 1].length + 1) }
    const found = text.slice(offset, offset + 20).split('\n')[0]
    throw badInput(message('json.fault', { ...place, cause: message(cause, { found }) }), path)
  }

  function enter(offset: number): void {
    if (keys.push(new Set()) > deepest) refuse('json.tooDeep', offset)
  }

  const leave = (): void => void keys.pop()
  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty(key, offset, _length, _line, _column, pathOf) {
      const seen = keys[keys.length - 1]
      if (seen.has(key)) refuse('json.duplicateKey', offset, [...pathOf(), key])
      seen.add(key)
    },
    onError(code, offset) {
      const before = text.slice(Math.max(0, offset - 200), offset)
      refuse(causeOf(printParseErrorCode(code), before, text.slice(offset, offset + 1)), offset)
    },
  }
  visit(text.trimEnd(), visitor, { disallowComments: true })
  return JSON.parse(text)
}
