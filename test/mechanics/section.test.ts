import { expect, test } from 'vitest'
import { applyLaw, freeCurvature, invertLaw, momentLaw, plateSection, stressLaws } from '@main/mechanics/section'
import { expectNear } from '../support/near'

const concrete = { thickness: 0.2, modulus: 3e10, poisson: 0.2, thermalExpansion: 1e-5 }
const base = { thickness: 0.15, modulus: 1e10, poisson: 0.3, thermalExpansion: 2e-5 }
const single = plateSection({ layers: [concrete], bonded: true })
const flat = { x: 0, y: 0, xy: 0 }

test('two halves make the whole when bonded, and a quarter of it when not', () => {
  const layers = [0, 1].map(() => ({ ...concrete, thickness: 0.1 }))
  expectNear(single.stiffness, (3e10 * 0.2 ** 3) / 12 / 0.96, 1e-12)
  expectNear(plateSection({ layers, bonded: true }).stiffness, single.stiffness, 1e-12)
  expectNear(plateSection({ layers, bonded: false }).stiffness, single.stiffness / 4, 1e-12)
})

test('a moment stresses the underside by 6M / h²', () => {
  const curvature = invertLaw(momentLaw(single), { x: 1000, y: 300, xy: 200 })
  const stress = applyLaw(stressLaws(single)[0].bottom, curvature)
  expectNear(stress.x, 6000 / 0.04, 1e-12)
  expectNear(stress.xy, 1200 / 0.04, 1e-12)
})

test('a warmer top, held flat, stretches the underside by Eα ΔT / 2(1 − ν)', () => {
  expectNear(freeCurvature(single, 10), -1e-4 / 0.2, 1e-12)
  expectNear(applyLaw(stressLaws(single, 10)[0].bottom, flat).x, (3e10 * 1e-4) / 1.6, 1e-12)
})

test.each([true, false])('unlike layers curl freely with no force or moment (bonded: %s)', (bonded) => {
  const section = plateSection({ layers: [concrete, base], bonded })
  const free = freeCurvature(section, 10)
  let [force, moment] = [0, 0]
  stressLaws(section, 10).forEach((laws, index) => {
    const { top, thickness } = section.layers[index]
    const [upper, lower] = [laws.top, laws.bottom].map((law) => applyLaw(law, { x: free, y: free, xy: 0 }).x)
    expect(Math.abs(upper) + Math.abs(lower)).toBeGreaterThan(1e3)
    force += ((upper + lower) / 2) * thickness
    moment += ((upper + lower) / 2) * thickness * (top + thickness / 2) + ((lower - upper) * thickness ** 2) / 12
  })
  expect(Math.abs(force) + Math.abs(moment)).toBeLessThan(1e-6)
})
