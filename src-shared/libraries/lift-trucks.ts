import trucks from '../../resources/libraries/lift-trucks.json'
import { message, type Message } from '../i18n/message'
import { translate, type Locale } from '../i18n/translate'
import type { Vehicle } from '../parts/vehicle'
import { quantity } from '../units/dimensions'

export interface LiftTruck {
  id: string
  label: Message
  source: Message
  /** The loaded axle, centred on the origin, as it is written in a case. It is named in the reader's language. */
  vehicle(locale: Locale): Partial<Vehicle>
}

const source = message('source.liftTrucks')

function wheelsAt(gaps: number[]): Vehicle['wheels'] {
  const total = (lengths: number[]): number => lengths.reduce((sum, length) => sum + length, 0)
  return [0, ...gaps].map((_, index) => ({
    x: 0,
    y: Number((total(gaps.slice(0, index)) - total(gaps) / 2).toFixed(4)),
  }))
}

export const liftTrucks: LiftTruck[] = trucks.map(({ category, capacity, axleLoad, tyre, tyreArea, gaps }) => {
  const label = message('floor.liftTruck', { category, capacity: quantity(capacity, 'mass') })
  const wheelLoad = axleLoad / (gaps.length + 1)
  return {
    id: `lift-truck-${category}`,
    label,
    source,
    vehicle: (locale) => ({
      name: translate(label, locale),
      source: translate(source, locale),
      wheels: wheelsAt(gaps),
      wheelLoad,
      tyrePressure: Number((wheelLoad / tyreArea).toPrecision(4)),
      tyre: tyre as Vehicle['tyre'],
    }),
  }
})

export const capacityRange = { min: trucks[0].capacity, max: trucks[trucks.length - 1].capacity }

/** The axle load is linear between categories. The wheels and tyre pressure are the lighter one's, whose wheels stand closer. */
export function liftTruckFor(capacity: number, locale: Locale): Partial<Vehicle> {
  const index = trucks.findLastIndex((truck) => truck.capacity <= capacity)
  const [lighter, heavier] = trucks.slice(index)
  const vehicle = liftTrucks[index].vehicle(locale)
  if (capacity === lighter.capacity) return vehicle
  const fraction = (capacity - lighter.capacity) / (heavier.capacity - lighter.capacity)
  const axleLoad = 100 * Math.ceil((lighter.axleLoad + fraction * (heavier.axleLoad - lighter.axleLoad)) / 100)
  return {
    ...vehicle,
    name: translate(message('floor.liftTruckOf', { capacity: quantity(capacity, 'mass') }), locale),
    source: translate(message('source.liftTrucksBetween', { source }), locale),
    wheelLoad: axleLoad / (lighter.gaps.length + 1),
  }
}
