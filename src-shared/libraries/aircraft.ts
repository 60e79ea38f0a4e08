import entries from '../../resources/libraries/aircraft.json'
import { message, verbatim } from '../i18n/message'
import { translate } from '../i18n/translate'
import type { LiftTruck } from './lift-trucks'

const mainGearShare = 0.95

/** The main gear of each aircraft. The library lists one side, where each x has a wheel at each y. */
export const aircraft: LiftTruck[] = entries.map(({ name, mass, tyrePressure, gear, doubtful }) => {
  const source = message(doubtful ? 'source.aircraftDoubtful' : 'source.aircraft')
  const wheels = [-1, 1].flatMap((side) =>
    gear.flatMap((leg) => leg.x.flatMap((x) => leg.y.map((y) => ({ x, y: side * y })))),
  )
  return {
    id: name,
    label: verbatim(name),
    source,
    vehicle: (locale) => ({
      name,
      source: translate(source, locale),
      mass,
      share: mainGearShare,
      tyrePressure,
      wheels,
    }),
  }
})
