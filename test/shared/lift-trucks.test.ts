import { expect, test } from 'vitest'
import { capacityRange, liftTruckFor, liftTrucks } from '@shared/libraries/lift-trucks'

const locale = { language: 'en', units: 'si' }

test('the ends of the range of capacities are the library’s own trucks', () => {
  expect(liftTruckFor(capacityRange.min, locale)).toEqual(liftTrucks[0].vehicle(locale))
  expect(liftTruckFor(capacityRange.max, locale)).toEqual(liftTrucks.at(-1).vehicle(locale))
})

test('between two categories the axle load is linear, on the lighter one’s wheels', () => {
  const { wheels, wheelLoad, tyrePressure } = liftTruckFor(3600, locale)
  expect({ wheels, tyrePressure }).toEqual({
    wheels: liftTrucks[1].vehicle(locale).wheels,
    tyrePressure: liftTrucks[1].vehicle(locale).tyrePressure,
  })
  // Midway between 66.7 and 111.2 kN, rounded up to 0.1 kN.
  expect(2 * wheelLoad).toBe(89_000)
})
