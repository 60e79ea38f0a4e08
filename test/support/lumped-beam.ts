/**
 * A route that shares nothing with the product's: finite differences on lumped masses, explicit steps,
 * and a landing that gives a node and its soil their common velocity.
 */
export function lumpedBeam(
  { length, bendingStiffness, mass, weight, ground, pulse, duration, liftOff },
  forceAt,
  cells = 100,
) {
  const h = length / cells
  const steps = Math.ceil(duration / (0.3 * h * h * Math.sqrt(mass / bendingStiffness)))
  const dt = duration / steps
  const nodes = (value) => new Float64Array(cells + 1).fill(value)
  const settlement = weight / ground.modulus
  const [w, soil, velocity, soilVelocity, moment] = [nodes(settlement), nodes(settlement), nodes(0), nodes(0), nodes(0)]
  const loaded = Math.min(Math.floor(pulse.position / h), cells - 1)
  const share = pulse.position / h - loaded
  const soilMass = ground.mass + ground.damping * dt + ground.modulus * dt * dt
  const found = {
    maxDeflection: settlement,
    minDeflection: settlement,
    maxMoment: 0,
    minMoment: 0,
    timeOfMaxDeflection: 0,
  }
  for (let step = 0; step < steps; step++) {
    const force = forceAt(step * dt)
    for (let i = 1; i < cells; i++) {
      moment[i] = (-bendingStiffness * (w[i - 1] - 2 * w[i] + w[i + 1])) / (h * h)
      found.maxMoment = Math.max(found.maxMoment, moment[i])
      found.minMoment = Math.min(found.minMoment, moment[i])
    }
    const underForce = moment[loaded] * (1 - share) + moment[loaded + 1] * share + force * h * share * (1 - share)
    found.maxMoment = Math.max(found.maxMoment, underForce)
    for (let i = 0; i <= cells; i++) {
      const shear = ((i < cells ? moment[i + 1] - moment[i] : 0) - (i > 0 ? moment[i] - moment[i - 1] : 0)) / h
      const applied = i === loaded ? force * (1 - share) : i === loaded + 1 ? force * share : 0
      velocity[i] += (dt * ((shear + applied) / (i % cells ? h : h / 2) + weight)) / mass
      soilVelocity[i] = (ground.mass * soilVelocity[i] - dt * ground.modulus * soil[i]) / soilMass
      const closing = (w[i] - soil[i]) / dt + velocity[i] - soilVelocity[i]
      const impulse = closing > 0 || !liftOff ? closing / (1 / mass + 1 / soilMass) : 0
      velocity[i] -= impulse / mass
      soilVelocity[i] += impulse / soilMass
      w[i] += dt * velocity[i]
      soil[i] += dt * soilVelocity[i]
      if (w[i] > found.maxDeflection) [found.maxDeflection, found.timeOfMaxDeflection] = [w[i], (step + 1) * dt]
      found.minDeflection = Math.min(found.minDeflection, w[i])
    }
  }
  return found
}
