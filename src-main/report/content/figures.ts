import { caption } from '@shared/drawing/caption'
import type { Case } from '@shared/kinds'
import type { FieldMap, Presentation } from '@shared/presentation/presentation'
import type { Scene } from '@shared/presentation/scene'
import { displayUnit } from '@shared/units/format'
import type { Block } from '../document'
import { beamScheme } from '../figures/beam-scheme'
import { contourPlan } from '../figures/contour-plan'
import { crossSection } from '../figures/cross-section'
import { deflectedView } from '../figures/deflected-view'
import { diagramDrawing } from '../figures/diagram'
import { planDrawing } from '../figures/plan'
import { profileOf } from '../figures/profile'
import type { Composer } from './composer'

export function inputFigures(input: Case, scene: Scene | undefined, composer: Composer): Block[] {
  const { locale } = composer
  const unit = displayUnit('length', locale)
  if (input.kind === 'impact') return composer.figure(composer.text('report.beam', { unit }), beamScheme(input, locale))
  if (!scene) return []
  return [
    ...composer.figure(composer.text('report.plan', { unit }), planDrawing(scene, locale)),
    ...composer.figure(composer.text('report.section'), crossSection(scene, locale)),
  ]
}

function profileFigure(map: FieldMap, composer: Composer): Block[] {
  const profile = profileOf(map)
  const title = `${composer.format(map.label)}. ${composer.format(profile.title)}`
  return composer.figure(title, diagramDrawing(profile, composer.locale))
}

function deflectedFigure(map: FieldMap, composer: Composer): Block[] {
  const view = deflectedView(map, composer.locale)
  if (!view) return []
  const { exaggeration, ...drawing } = view
  return composer.figure(composer.text('report.deflected', { label: map.label, exaggeration }), drawing)
}

/** The kind's diagrams, profiles of deflection and moment if it has none, contour plans and the deflected shape. */
export function resultFigures({ diagrams, maps }: Presentation, scene: Scene | undefined, composer: Composer): Block[] {
  const { locale } = composer
  const drawn = maps.filter((map) => map.inReport && map.patches.length)
  const deflection = drawn.filter((map) => map.relief === map.field).slice(0, 1)
  const moment = drawn.filter((map) => map.relief && map.dimension === 'momentPerWidth').slice(0, 1)
  const hasProfiles = diagrams.some(({ x, y }) => x.dimension === 'length' && y.dimension === 'deflection')
  return [
    ...diagrams.flatMap((diagram) => composer.figure(composer.format(diagram.title), diagramDrawing(diagram, locale))),
    ...(hasProfiles ? [] : [...deflection, ...moment]).flatMap((map) => profileFigure(map, composer)),
    ...drawn.flatMap((map) => composer.figure(caption(map, locale), contourPlan(map, scene, locale))),
    ...deflection.flatMap((map) => deflectedFigure(map, composer)),
  ]
}
