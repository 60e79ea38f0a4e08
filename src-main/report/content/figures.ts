import { caption } from '@shared/drawing/caption'
import { colourScale } from '@shared/drawing/colour-scale'
import { defaultSectionLine, sectionDiagram } from '@shared/drawing/section-line'
import type { Case } from '@shared/kinds'
import type { FieldMap, Presentation } from '@shared/presentation/presentation'
import type { Scene } from '@shared/presentation/scene'
import { quantity } from '@shared/units/dimensions'
import { displayUnit, formatValue } from '@shared/units/format'
import type { Block } from '../document'
import { beamScheme } from '../figures/beam-scheme'
import { contourPlan } from '../figures/contour-plan'
import { crossSection } from '../figures/cross-section'
import { deflectedView } from '../figures/deflected-view'
import { diagramDrawing } from '../figures/diagram'
import { planDrawing } from '../figures/plan'
import { toMillimetre, type Composer } from './composer'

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

/** A map along the line through its highest peak. A coordinate that is all but zero is zero in the caption. */
function profileFigure(map: FieldMap, composer: Composer): Block[] {
  const tidy = (metres: number): number => (toMillimetre(metres) === 0 ? 0 : metres)
  const peaks = map.peaks
    .toSorted((first, second) => second.value - first.value)
    .map((peak) => ({ ...peak, x: tidy(peak.x), y: tidy(peak.y) }))
  const profile = sectionDiagram([map], defaultSectionLine({ ...map, peaks }))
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
  // A field that prints as zero everywhere holds only rounding noise.
  const isZero = (map: FieldMap): boolean =>
    colourScale(map, locale.units).levels.every((value) => formatValue(quantity(value, map.dimension), locale) === '0')
  const drawn = maps.filter((map) => map.inReport && map.patches.length && !isZero(map))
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
