import { message, type Message } from '@shared/i18n/message'
import { positionNames, type FloorCase } from '@shared/kinds/floor/schema'
import { verdictOf, type Check, type Verdict } from '@shared/results/common'
import { quantity } from '@shared/units/dimensions'
import type { Assessment } from './assess'
import { worstOf, type FloorCheck } from './checks'
import { facesOf, sectionModulus, sides } from './faces'

/** "Strength at the joint, underside", with the layer and the truck where there are several. */
export function labelOf(check: FloorCheck, { model, trucks }: Assessment): Message {
  const place = { position: message(`floor.at.${check.position}`), face: message(`floor.face.${check.face.side}`) }
  let label = message(`floor.check.${check.type}`, place)
  if (model.section.layers.length > 1) label = message('floor.check.inLayer', { label, layer: check.face.layer + 1 })
  if (check.type === 'fatigue' || trucks.length === 1) return label
  return message('floor.check.underTruck', { label, truck: trucks[check.truck].name })
}

/** A bonded layer has no moment of its own, so it is checked in stresses. */
export function isCheckedInStresses({ model: { section } }: Assessment): boolean {
  return section.bonded && section.layers.length > 1
}

function shown(check: FloorCheck, assessment: Assessment): Check {
  const { utilisation } = check
  const label = labelOf(check, assessment)
  if (check.type === 'fatigue') {
    const ratio = Math.max(...check.loading.map(({ stressRatio }) => stressRatio))
    return { label, demand: quantity(ratio, 'ratio'), capacity: quantity(ratio / utilisation, 'ratio'), utilisation }
  }
  const [demand, capacity] = [check.demand, check.capacity].map((moment) =>
    isCheckedInStresses(assessment)
      ? quantity(moment / sectionModulus(check.face.thickness), 'stress')
      : quantity(moment, 'momentPerWidth'),
  )
  return { label, demand, capacity, utilisation }
}

/** At each position: the worst strength check of any underside, that of any top face, and the worst fatigue check. */
function leadingChecks({ positions }: Assessment): FloorCheck[] {
  return positions.flatMap(({ checks }) =>
    [
      ...sides.map((side) => checks.filter((check) => check.type === 'strength' && check.face.side === side)),
      checks.filter((check) => check.type === 'fatigue' && check.utilisation > 0),
    ].flatMap((group) => (group.length ? [worstOf(group)] : [])),
  )
}

function notChecked(input: FloorCase, { model, trucks }: Assessment): Message[] {
  const faces = facesOf(input)
  const bare = input.section.layers.flatMap((_, index) =>
    faces.some(({ layer }) => layer === index) ? [] : [index + 1],
  )
  const reinforced = input.reinforcement.type !== 'plain'
  const unrated = faces.some((face) => face.material === 'allowable' && !face.fatigueStrength)
  const massless = !model.inertia && !input.dynamicFactor && trucks.some(({ speed }) => speed)
  return [
    ...positionNames
      .filter((name) => !input.positions.includes(name))
      .map((name) => message(`floor.unchecked.${name}`)),
    ...bare.map((layer) => message('floor.unchecked.layer', { layer })),
    ...(input.traffic ? [] : [message('floor.unchecked.traffic')]),
    ...(input.traffic && reinforced ? [message('floor.unchecked.reinforcedFatigue')] : []),
    ...(input.traffic && unrated ? [message('floor.unchecked.unratedFatigue')] : []),
    ...(massless ? [message('floor.unchecked.motion')] : []),
    message('floor.unchecked.curling'),
    message('floor.unchecked.punching'),
  ]
}

export function floorVerdict(input: FloorCase, assessment: Assessment): Verdict | undefined {
  const checks = leadingChecks(assessment).map((check) => shown(check, assessment))
  return checks.length ? verdictOf(checks, notChecked(input, assessment)) : undefined
}
