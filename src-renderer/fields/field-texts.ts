import type { FieldPath } from '@shared/failure'
import { message, type MessageKey } from '@shared/i18n/message'
import { isMessageKey } from '@shared/i18n/translate'
import type { Field } from '@shared/schema/describe'
import { hintOf, labelOf } from '@shared/schema/labels'
import { displayUnit } from '@shared/units/format'
import { useSettings } from '../shell/settings'
import { t } from '../shell/text'

/** A union such as `joints.betweenRows` is named by its key where it would otherwise repeat its parent's name. */
function textByKey(part: 'field' | 'hint', field: Field | undefined, path: FieldPath): MessageKey | undefined {
  const key = `${part}.${path.at(-1)}`
  return field?.type === 'variants' && isMessageKey(key) ? key : undefined
}

export function labelText(field: Field | undefined, path: FieldPath = []): string {
  const key = textByKey('field', field, path) ?? (field && labelOf(field))
  return key ? t(key) : ''
}

export function hintText(field: Field | undefined, path: FieldPath = []): string {
  const key = textByKey('hint', field, path) ?? (field && hintOf(field))
  return key ? t(message(key)) : ''
}

export function unitText(field: Field | undefined): string {
  return field?.type === 'number' ? displayUnit(field.dimension, useSettings().locale) : ''
}
