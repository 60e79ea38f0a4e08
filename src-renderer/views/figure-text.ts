import type { Point } from '@shared/geometry/shapes'
import type { Parameter } from '@shared/i18n/message'
import { formatParameter } from '@shared/i18n/translate'
import type { Figure } from '@shared/presentation/presentation'
import { quantity } from '@shared/units/dimensions'
import { useSettings } from '../shell/settings'
import { t } from '../shell/text'

/** A quantity with its unit, or any other parameter, as the user reads it. */
export function textOf(parameter: Parameter): string {
  return formatParameter(parameter, useSettings().locale)
}

export function placeText(point: Point): string {
  const [x, y] = [point.x, point.y].map((value) => quantity(Number(value.toFixed(3)), 'length'))
  return t('editor.place', { x, y })
}

/** Where a figure occurs, and its note. */
export function remarkOn({ at, note }: Figure): string {
  return [at && placeText(at), note && t(note)].filter(Boolean).join('. ')
}
