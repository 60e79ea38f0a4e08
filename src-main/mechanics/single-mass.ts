import { sinc } from '../numerics/sinc'

/** A mass on a spring under one half sine of force. Frequencies are circular. */
interface Oscillator {
  naturalFrequency: number
  forcingFrequency: number
}

/** Gorb's equations (21), for β = natural over forcing frequency, in forms that stay exact through β = 1. */
export function singleMassFactor(beta: number): number {
  if (beta > 3) return beta / (beta - 1)
  const angle = beta < 1 ? (Math.PI * (1 - beta)) / 2 : (Math.PI * (beta - 1)) / (beta + 1)
  return ((Math.PI * beta) / (beta + 1)) * sinc(angle)
}

/** Equation (19), rearranged so that resonance is not 0/0. */
function undamped({ naturalFrequency: p, forcingFrequency: m }: Oscillator, t: number): number {
  return (p / (p + m)) * (Math.sin(m * t) - m * t * Math.cos(((p + m) * t) / 2) * sinc(((p - m) * t) / 2))
}

/** e^(−nt) cos θt and e^(−nt) sin θt / θ, for θ² of either sign. */
function freeMotion(n: number, thetaSquared: number, t: number): [number, number] {
  const theta = Math.sqrt(Math.abs(thetaSquared))
  if (thetaSquared >= 0) return [Math.exp(-n * t) * Math.cos(theta * t), Math.exp(-n * t) * t * sinc(theta * t)]
  const [slow, fast] = [Math.exp((theta - n) * t), Math.exp(-(theta + n) * t)]
  return [(slow + fast) / 2, (slow - fast) / (2 * theta)]
}

/** Equation (11), ẅ/p² + Φẇ + w = sin mt, from rest. */
function damped({ naturalFrequency: p, forcingFrequency: m }: Oscillator, modulus: number, t: number): number {
  const [inPhase, lag] = [1 - (m / p) ** 2, modulus * m]
  const n = (modulus * p * p) / 2
  const [even, odd] = freeMotion(n, p * p - n * n, t)
  const steady = inPhase * Math.sin(m * t) - lag * Math.cos(m * t)
  return (steady + lag * even + (n * lag - m * inPhase) * odd) / (inPhase ** 2 + lag ** 2)
}

/** Deflection over the static one, while the load is on the slab and after it has left. */
export function singleMassResponse(oscillator: Oscillator, dampingModulus: number, time: number): number {
  const underSine = (t: number): number =>
    dampingModulus > 0 ? damped(oscillator, dampingModulus, t) : undamped(oscillator, t)
  const sinceLeaving = time - Math.PI / oscillator.forcingFrequency
  return underSine(time) + (sinceLeaving > 0 ? underSine(sinceLeaving) : 0)
}
