import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { snappedShift } from '@renderer/views/plan/snapping'
import { contains } from '@shared/geometry/shapes'
import { extentOf, slabsOf } from '@shared/parts/layout'

const layout = { columns: [5, 5], rows: [4] }
const scene = { extent: extentOf(layout), slabs: slabsOf(layout) }
const wheel = { parts: [{ x: [1.85, 2.15], y: [1.85, 2.15] }], origin: { x: 2, y: 2 }, confined: true }
const moved = (x, y, snaps) => snappedShift(wheel, scene, { x, y }, 100, snaps)

test('a tyre snaps to touch a joint, or to stand astride it', () => {
  expect(moved(2.83, 0).shift.x).toBeCloseTo(2.85, 9)
  expect(moved(3.03, 0)).toMatchObject({ shift: { x: 3 }, guides: { x: 5 } })
})

test('elsewhere, or with snapping off, it stands at a round coordinate', () => {
  expect(moved(1.23456, 0).shift.x).toBeCloseTo(1.23, 9)
  expect(moved(2.8312, 0, false).shift.x).toBeCloseTo(2.83, 9)
})

test('no drag takes it off the slabs', async () => {
  const far = fc.double({ min: -50, max: 50, noNaN: true })
  const property = fc.property(far, far, (x, y) => {
    const { shift } = moved(x, y)
    const span = (axis) => wheel.parts[0][axis].map((side) => side + shift[axis])
    return contains(scene.extent, { x: span('x'), y: span('y') })
  })
  await fc.assert(property, { seed: 1 })
})
