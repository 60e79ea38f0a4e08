import { message, type Message, type MessageKey } from '../../../i18n/message'
import { combine, type FieldMap, type Presentation } from '../../../presentation/presentation'
import type { FloorResult } from '../result'
import type { FloorCase } from '../schema'
import { floorDiagrams } from './diagrams'
import { floorHeadlines, floorSelfChecks } from './figures'
import { floorTables } from './tables'

function floorMaps({ fields: patches, peaks }: FloorResult): FieldMap[] {
  return (['static', 'moving'] as const).flatMap((state) => {
    const [relief, moment] = [`${state}Deflection`, `${state}Moment`]
    const found = peaks[state]
    if (!patches?.[0].values[relief] || !found) return []
    const common = { patches, relief, inReport: state === 'static' }
    const moments = [found.maxMoment, found.minMoment].filter((peak) => peak !== undefined)
    const named = (quantity: MessageKey): Message =>
      message('floor.inState', { quantity: message(quantity), state: message(`floor.state.${state}`) })
    return [
      {
        ...common,
        id: relief,
        field: relief,
        label: named('floor.deflection'),
        dimension: 'deflection',
        signed: true,
        peaks: [found.maxDeflection],
      },
      {
        ...common,
        id: moment,
        field: moment,
        label: named('floor.principalMoment'),
        dimension: 'momentPerWidth',
        signed: true,
        peaks: moments,
      },
    ]
  })
}

function floorAssumptions(input: FloorCase, result: FloorResult): Message[] {
  const chosen = (name: FloorCase['positions'][number]): boolean => input.positions.includes(name)
  const atEdges = input.positions.some((name) => name !== 'interior')
  const applies: [unknown, MessageKey][] = [
    [true, 'floor.assume.plate'],
    [input.ground.model === 'layered', 'floor.assume.halfSpace'],
    [result.singleMass, 'floor.assume.motion'],
    [input.equivalentRadius, 'floor.assume.equivalentRadius'],
    [atEdges, 'floor.assume.edges'],
    [chosen('corner'), 'floor.assume.corner'],
    [result.verdict, 'floor.assume.factors'],
    [result.fatigue, input.uncappedFatigueFactor ? 'floor.assume.uncapped' : 'floor.assume.capped'],
    [result.fatigue?.stressRatio, 'floor.assume.fatigue'],
    [input.fleet.length, 'floor.assume.fleet'],
    [input.reinforcement.type !== 'plain', 'floor.assume.reinforced'],
    [result.permissibleAxleLoad, 'floor.assume.axleLoad'],
  ]
  return applies.flatMap(([holds, key]) => (holds ? [message(key)] : []))
}

export function presentFloor(input: FloorCase, result: FloorResult): Presentation {
  return combine({
    headlines: floorHeadlines(input, result),
    selfChecks: floorSelfChecks(result),
    tables: floorTables(input, result),
    diagrams: floorDiagrams(input, result),
    maps: floorMaps(result),
    assumptions: floorAssumptions(input, result),
    sources: ['source.gorb'],
  })
}
