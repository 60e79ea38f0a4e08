import { expect, test } from 'vitest'
import { singleMassFactor, singleMassResponse } from '@main/mechanics/single-mass'
import { expectNear } from '../support/near'

/** ẅ/β² + Φẇ + w = sin t until t = π, by Runge-Kutta: `[time, deflection]` at every step. */
function stepped(beta, damping) {
  const dt = Math.PI / 4000
  const rate = (t, [w, v]) => [v, beta ** 2 * ((t < Math.PI ? Math.sin(t) : 0) - damping * v - w)]
  const ahead = (state, slope, by) => state.map((value, index) => value + by * slope[index])
  const history = []
  for (let step = 0, state = [0, 0]; step * dt < Math.PI + (2 * Math.PI) / beta; step++) {
    const t = step * dt
    history.push([t, state[0]])
    const first = rate(t, state)
    const second = rate(t + dt / 2, ahead(state, first, dt / 2))
    const third = rate(t + dt / 2, ahead(state, second, dt / 2))
    const fourth = rate(t + dt, ahead(state, third, dt))
    state = state.map((value, i) => value + (dt * (first[i] + 2 * second[i] + 2 * third[i] + fourth[i])) / 6)
  }
  return history
}

const peakOf = (beta) => Math.max(...stepped(beta, 0).map(([, deflection]) => deflection))

test.each([0.4, 0.8, 1, 1.6, 2.5, 3])('at β = %f the factor is the peak of the motion', (beta) => {
  expectNear(singleMassFactor(beta), peakOf(beta), 1e-5)
})

test.each([3.5, 5, 12, 28.66])('at β = %f the factor is β / (β − 1), which bounds the motion', (beta) => {
  expectNear(singleMassFactor(beta), beta / (beta - 1), 1e-14)
  expect(singleMassFactor(beta)).toBeGreaterThan(peakOf(beta))
})

test.each([
  [1, Math.PI / 2],
  [3, 1.5],
])('the factor is continuous through β = %f', (beta, factor) => {
  for (const offset of [-1e-13, -1e-7, 0, 1e-13, 1e-7]) expectNear(singleMassFactor(beta + offset), factor, 1e-6)
})

test.each([
  [1, 0],
  [2.5, 0],
  [1, 0.05],
  [4, 0.2],
  [4, 0.5],
  [4, 3],
])('the history at β = %f and Φ = %f solves the equation of motion, on and off the slab', (beta, damping) => {
  for (const [time, deflection] of stepped(beta, damping).filter((_, step) => step % 250 === 0)) {
    const found = singleMassResponse({ naturalFrequency: beta, forcingFrequency: 1 }, damping, time)
    expectNear(found, deflection, 1e-6, { absolute: 1e-6 })
  }
})
