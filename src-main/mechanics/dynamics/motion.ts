import type { EnergyBalance } from '@shared/results/energy'
import { dot } from '../../numerics/dense'
import { ContactSolver } from './contact'
import type { BodyOnSoil } from './structure'

/** A static equilibrium. */
export interface RestingState {
  coefficients: Float64Array
  deflections: Float64Array
  reactions: Float64Array
  load: Float64Array
}

/** Makes the oldest array the newest, to be overwritten. */
function rotate(history: Float64Array[]): Float64Array {
  history.unshift(history.pop() as Float64Array)
  return history[0]
}

/**
 * The motion of a body and of the soil surface under it, from rest, in equal implicit steps.
 *
 * The surface stands at w + g, where g ≥ 0 is the gap, and obeys m₀ s̈ + μ ṡ + c s = p with p ≥ 0 and p g = 0.
 * Rates are second-order backward differences (BDF2), which damp what the step cannot resolve. The gap's acceleration
 * near a landing is the plain second difference: unlike higher orders it never changes sign after the gap closes, so
 * the landing is plastic and keeps momentum. In free flight it is the second-order difference over four values.
 */
export class Motion {
  readonly contact: ContactSolver
  /** The greatest speed at which the body has met soil that has mass. */
  landingSpeed = 0
  /** Each history holds the newest values first. */
  private readonly deflections: Float64Array[]
  private readonly velocities: Float64Array[]
  private readonly gaps: Float64Array[]
  private readonly soilVelocities: Float64Array
  /** The soil's force at each point per unit of the coming deflection, with the gap closed. */
  private readonly impedance: Float64Array
  private readonly inertia: Float64Array
  private readonly coefficients: Float64Array
  private readonly load: Float64Array
  private readonly totals = { work: 0, damping: 0, landing: 0 }
  private readonly storedAtRest: number

  /** `deadLoad` is the constant part of the load, whose potential counts as stored energy. */
  constructor(
    private readonly body: BodyOnSoil,
    rest: RestingState,
    private readonly deadLoad: Float64Array,
    private readonly step: number,
    tolerance: number,
  ) {
    const { mass, soil, liftOff } = body
    const rate = 1.5 / step
    const gaps = rest.deflections.map((w, point) => (liftOff && soil.stiffness[point] ? Math.max(0, -w) : 0))
    this.impedance = soil.stiffness.map((c, point) => (soil.mass[point] * rate + soil.damping[point]) * rate + c)
    this.inertia = mass.map((m) => m * rate * rate)
    this.contact = new ContactSolver(body, this.impedance, this.inertia, tolerance)
    this.contact.coefficients.set(rest.coefficients)
    this.contact.deflections.set(rest.deflections)
    this.contact.reactions.set(rest.reactions)
    this.contact.momentum.set(this.inertia.map((inertia, point) => inertia * rest.deflections[point]))
    this.deflections = [rest.deflections.slice(), rest.deflections.slice()]
    this.velocities = [new Float64Array(mass.length), new Float64Array(mass.length)]
    this.gaps = [gaps, gaps.slice(), gaps.slice()]
    this.soilVelocities = new Float64Array(mass.length)
    this.coefficients = rest.coefficients.slice()
    this.load = rest.load.slice()
    this.storedAtRest = this.storedEnergy()
  }

  /** How far the soil surface lies below the body at each point. */
  get gap(): Float64Array {
    return this.gaps[0]
  }

  /** Takes one step, at whose end `load` acts. False if the contact did not settle. */
  advance(load: Float64Array): boolean {
    this.predict()
    if (!this.contact.solve(load)) return false
    this.moveSoil()
    const [w0, w1] = this.deflections
    const w = this.contact.deflections
    const velocities = rotate(this.velocities)
    for (let at = 0; at < w.length; at++) velocities[at] = (1.5 * w[at] - 2 * w0[at] + 0.5 * w1[at]) / this.step
    rotate(this.deflections).set(w)
    const { coefficients } = this.contact
    for (let at = 0; at < load.length; at++) {
      this.totals.work +=
        ((load[at] + this.load[at]) / 2 - this.deadLoad[at]) * (coefficients[at] - this.coefficients[at])
    }
    this.coefficients.set(coefficients)
    this.load.set(load)
    return true
  }

  /** The upward force of the soil and of the body's own inertia at a point. */
  resistance(point: number): number {
    const { deflections, momentum, reactions } = this.contact
    return reactions[point] + this.inertia[point] * deflections[point] - momentum[point]
  }

  energy(): EnergyBalance {
    const { mass, soil } = this.body
    const [velocities] = this.velocities
    let kinetic = 0
    for (let point = 0; point < mass.length; point++) {
      kinetic += (mass[point] * velocities[point] ** 2 + soil.mass[point] * this.soilVelocities[point] ** 2) / 2
    }
    return { ...this.totals, kinetic, stored: this.storedEnergy() - this.storedAtRest }
  }

  private storedEnergy(): number {
    const { coefficients, deflections } = this.contact
    const { stiffness } = this.body.soil
    let twice = dot(coefficients, this.load) - 2 * dot(coefficients, this.deadLoad)
    for (let point = 0; point < deflections.length; point++) {
      const w = deflections[point]
      twice += stiffness[point] * (w + this.gap[point]) ** 2 - this.resistance(point) * w
    }
    return twice / 2
  }

  /** Sets what the past contributes to the coming step, and a first guess. */
  private predict(): void {
    const { mass, soil } = this.body
    const { deflections, momentum, preload } = this.contact
    const [[w0, w1], [v0, v1], [g0, g1]] = [this.deflections, this.velocities, this.gaps]
    const perStep = 1 / this.step
    for (let at = 0; at < mass.length; at++) {
      const pastVelocity = (2 * w0[at] - 0.5 * w1[at]) * perStep
      const pastAcceleration = (1.5 * pastVelocity + 2 * v0[at] - 0.5 * v1[at]) * perStep
      momentum[at] = mass[at] * pastAcceleration
      preload[at] =
        soil.mass[at] * (pastAcceleration + (2 * g0[at] - g1[at]) * perStep * perStep) +
        soil.damping[at] * (pastVelocity + (2 * g0[at] - 0.5 * g1[at]) * perStep)
      deflections[at] = w0[at] + (1.5 * v0[at] - 0.5 * v1[at]) * this.step
    }
  }

  private moveSoil(): void {
    const { soil, liftOff } = this.body
    const { deflections, reactions, preload } = this.contact
    const { impedance, soilVelocities, step } = this
    const [[w0, w1], [g0, g1, g2]] = [this.deflections, this.gaps]
    const gaps = rotate(this.gaps)
    const perStep = 1 / step
    let damping = 0
    let landing = 0
    for (let at = 0; at < gaps.length; at++) {
      const w = deflections[at]
      const inertia = soil.mass[at] * perStep * perStep
      let gap = 0
      if (liftOff && reactions[at] === 0 && impedance[at] > 0) {
        const flying = g0[at] > 0 && g1[at] > 0 && g2[at] > 0 ? inertia : 0
        const opening = preload[at] - impedance[at] * w + flying * (3 * (g0[at] - g1[at]) + g2[at])
        gap = Math.max(0, opening / (inertia + flying + 1.5 * soil.damping[at] * perStep + soil.stiffness[at]))
      }
      const velocity = (1.5 * (w + gap) - 2 * (w0[at] + g0[at]) + 0.5 * (w1[at] + g1[at])) * perStep
      if (inertia && g1[at] && reactions[at]) {
        // The blow is the part of the reaction that accelerates the soil. It acts while the gap closes.
        landing += ((reactions[at] - soil.stiffness[at] * w - soil.damping[at] * velocity) * g1[at]) / 2
        this.landingSpeed = Math.max(this.landingSpeed, (g1[at] - g0[at]) * perStep)
      }
      damping += (soil.damping[at] * (velocity + soilVelocities[at]) * (w + gap - w0[at] - g0[at])) / 2
      soilVelocities[at] = velocity
      gaps[at] = gap
    }
    this.totals.damping += damping
    this.totals.landing += landing
  }
}
