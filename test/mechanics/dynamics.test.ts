import { expect, test } from 'vitest'
import { Motion } from '@main/mechanics/dynamics/motion'
import { unexplained } from '@shared/results/energy'
import { expectNear } from '../support/near'

/** One mass on one soil point, resting under `weight`. */
function block({ mass, soil, weight, liftOff = true }, step) {
  let spring = 0
  const structure = {
    size: 1,
    factorisationCost: 0,
    evaluate: (u, w) => w.set(u),
    spread: (forces, load) => (load[0] += forces[0]),
    factorise: (springs) => (spring = springs[0]) > 0,
    solve: (load) => (load[0] /= spring),
  }
  const one = (value) => Float64Array.of(value)
  const points = { stiffness: one(soil.stiffness), mass: one(soil.mass), damping: one(soil.damping) }
  const settlement = weight / soil.stiffness
  const rest = {
    coefficients: one(settlement),
    deflections: one(settlement),
    reactions: one(weight),
    load: one(weight),
  }
  const motion = new Motion({ structure, mass: one(mass), soil: points, liftOff }, rest, one(weight), step, 1e-10)
  let steps = 0
  const run = (until, forceAt) => {
    while (steps < Math.round(until / step)) {
      if (!motion.advance(one(weight + forceAt(++steps * step)))) throw new Error('No contact found')
    }
    return motion
  }
  return run
}

test('in contact the error falls with the square of the step', () => {
  const soil = { stiffness: 100, mass: 0.5, damping: 0 }
  const errors = [0.01, 0.005].map((step) => {
    const motion = block({ mass: 0.5, soil, weight: 0, liftOff: false }, step)(1, (time) => 100 * time)
    return Math.abs(motion.contact.deflections[0] - (1 - Math.sin(10) / 10))
  })
  expectNear(errors[0] / errors[1], 4, 0.1)
})

/** The free return of soil from a unit settlement at rest, for m₀ = 1 and c = 100. */
const returns = [
  ['underdamped', 12, (t) => Math.exp(-6 * t) * (Math.cos(8 * t) + 0.75 * Math.sin(8 * t))],
  ['critically damped', 20, (t) => Math.exp(-10 * t) * (1 + 10 * t)],
  ['overdamped', 25, (t) => (4 * Math.exp(-5 * t) - Math.exp(-20 * t)) / 3],
]

test.each(returns)('%s soil moves on by itself once the body is snatched away', (_, damping, exact) => {
  const run = block({ mass: 1, soil: { stiffness: 100, mass: 1, damping }, weight: 100 }, 1e-5)
  const motion = run(0.2, () => -1000)
  expectNear(motion.contact.deflections[0] + motion.gap[0], exact(0.2), 3e-3)
})

test('a landing is plastic: it keeps momentum and books the loss', () => {
  const [mass, soilMass] = [3, 1]
  const run = block({ mass, soil: { stiffness: 1e-6, mass: soilMass, damping: 0 }, weight: 0 }, 1e-4)
  // Up and then down, so that the body comes back at 2 m/s, with no force on it, after 2.5 seconds.
  const force = (time) => mass * (time < 1.00005 ? -2 : time < 2.00005 ? 4 : 0)
  const before = run(3, force).contact.deflections[0]
  const motion = run(4, force)
  expectNear(motion.contact.deflections[0] - before, (2 * mass) / (mass + soilMass), 1e-4)
  expect(motion.gap[0]).toBeLessThan(1e-5)
  expectNear(motion.landingSpeed, 2, 1e-3)
  expectNear(motion.energy().landing, (0.5 * mass * soilMass * 2 ** 2) / (mass + soilMass), 3e-3)
  expectNear(unexplained(motion.energy()), 0, 0, { absolute: 0.02 })
})
