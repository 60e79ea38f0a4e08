import * as fc from 'fast-check'
import { expect } from 'vitest'
import { concrete, slabsCase, wheel } from './slabs'

export const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000)

const jointFields = {
  free: {},
  hinged: {},
  continuous: {},
  shear: { stiffness: 1e8 },
  pins: { offsets: [0, 0.7] },
  dowels: { diameter: 0.025, spacing: 0.9 },
}

/** Up to four slabs with any section, wheels, support and curling, whose joints are of the given types. */
export function pavements(types = Object.keys(jointFields)) {
  const sizes = fc.array(between(1, 5), { minLength: 1, maxLength: 2 })
  const layer = fc
    .record({ thickness: between(0.1, 0.4), modulus: between(2e9, 4e10), poisson: between(0, 0.45) })
    .map((own) => ({ ...concrete, ...own }))
  const joint = fc.constantFrom(...types).map((type) => ({ type, ...jointFields[type] }))
  const share = fc.record({ x: between(0, 1), y: between(0, 1) })
  return fc
    .record({
      columns: sizes,
      rows: sizes,
      section: fc.record({ layers: fc.array(layer, { minLength: 1, maxLength: 2 }), bonded: fc.boolean() }),
      joints: fc.record({ betweenColumns: joint, betweenRows: joint }),
      wheels: fc.array(share, { maxLength: 2 }),
      supports: fc.array(share, { maxLength: 1 }),
      selfWeight: fc.boolean(),
      liftOff: fc.boolean(),
      temperatureDifference: fc.constantFrom(0, 12, -12),
    })
    .map(({ columns, rows, wheels, supports, ...rest }) => {
      const [width, depth] = [columns, rows].map((list) => list.reduce((sum, size) => sum + size))
      return slabsCase(columns, rows, {
        ...rest,
        loads: wheels.map(({ x, y }) => wheel(0.15 + x * (width - 0.3), 0.15 + y * (depth - 0.3))),
        supports: supports.map(({ x, y }) => ({ x: x * width, y: y * depth })),
      })
    })
}

export function expectFinite(value) {
  const faults = []
  const visit = (part, key) => {
    if (typeof part === 'number' && !Number.isFinite(part)) faults.push(key)
    else if (ArrayBuffer.isView(part))
      visit(
        part.find((each) => !Number.isFinite(each)),
        key,
      )
    else if (part && typeof part === 'object') for (const name in part) visit(part[name], name)
  }
  visit(value)
  expect(faults).toEqual([])
}
