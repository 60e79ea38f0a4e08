import { defaultSectionLine, sectionDiagram } from '@shared/drawing/section-line'
import type { FieldMap, Presentation } from '@shared/presentation/presentation'
import type { Scene } from '@shared/presentation/scene'
import { displayUnit } from '@shared/units/format'
import type { Block } from '../document'
import { contourPlan } from '../figures/contour-plan'
import { crossSection } from '../figures/cross-section'
import { deflectedView } from '../figures/deflected-view'
import { diagramDrawing } from '../figures/diagram'
import { planDrawing } from '../figures/plan'
import type { Composer } from './composer'

export function sceneFigures(scene: Scene, composer: Composer): Block[] {
  const { locale } = composer
  return [
    ...composer.figure(
      composer.text('report.plan', { unit: displayUnit('length', locale) }),
      planDrawing(scene, locale),
    ),
    ...composer.figure(composer.text('report.section'), crossSection(scene, locale)),
  ]
}

/** The deflection, from above one corner and along the line through its peak. */
function deflectionFigures(map: FieldMap, composer: Composer): Block[] {
  const view = deflectedView(map, composer.locale)
  if (!view) return []
  const { exaggeration, ...drawing } = view
  const profile = sectionDiagram([map], defaultSectionLine(map))
  return [
    ...composer.figure(composer.text('report.deflected', { exaggeration }), drawing),
    ...composer.figure(composer.format(profile.title), diagramDrawing(profile, composer.locale)),
  ]
}

export function resultFigures({ diagrams, maps }: Presentation, scene: Scene | undefined, composer: Composer): Block[] {
  const { locale } = composer
  const drawn = maps.filter((map) => map.inReport && map.patches.length)
  const deflection = drawn.find((map) => map.relief === map.field)
  return [
    ...diagrams.flatMap((diagram) => composer.figure(composer.format(diagram.title), diagramDrawing(diagram, locale))),
    ...drawn.flatMap((map) =>
      composer.figure(composer.withUnit(composer.format(map.label), map.dimension), contourPlan(map, scene, locale)),
    ),
    ...(deflection ? deflectionFigures(deflection, composer) : []),
  ]
}
