import { inject, provide, ref, shallowRef, type InjectionKey, type Ref } from 'vue'
import type { Line } from '@shared/drawing/sampling'
import { defaultSectionLine } from '@shared/drawing/section-line'
import type { FieldMap } from '@shared/presentation/presentation'

/** What the user has chosen to look at, shared by the tabs. None of it is an input. */
interface ViewChoice {
  mapId: Ref<string | undefined>
  /** Until one is drawn, the line follows the chosen map's peak. */
  drawnLine: Ref<Line | undefined>
  sectionMapIds: Ref<string[] | undefined>
  dragging: Ref<boolean>
  mapAmong(maps: FieldMap[]): FieldMap | undefined
  lineAcross(maps: FieldMap[]): Line | undefined
}

const choiceKey: InjectionKey<ViewChoice> = Symbol('view choice')

export function provideViewChoice(dragging: Ref<boolean>): void {
  const choice: ViewChoice = {
    mapId: ref(),
    drawnLine: shallowRef(),
    sectionMapIds: ref(),
    dragging,
    mapAmong: (maps) => maps.find(({ id }) => id === choice.mapId.value) ?? maps[0],
    lineAcross(maps) {
      const map = choice.mapAmong(maps.filter(({ relief }) => relief))
      return map && (choice.drawnLine.value ?? defaultSectionLine(map))
    },
  }
  provide(choiceKey, choice)
}

export function useViewChoice(): ViewChoice {
  const choice = inject(choiceKey)
  if (!choice) throw new Error('Tabs work only inside a calculation editor')
  return choice
}
