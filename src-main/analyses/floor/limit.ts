export interface Trial {
  value: number
  utilisation: number
}

export interface LimitSearch {
  utilisationAt(value: number): number
  /** The end of the range at which the checks are easiest to pass, and the other. */
  safest: number
  boldest: number
  /** A guess at the slope of log utilisation against log value. */
  exponent: number
  /** The answer's utilisation lies within this below 1, unless utilisation jumps there. */
  tolerance: number
  /** No trial lies more than this many times above or below the last. Unlimited by default. */
  stride?: number
}

export type Limit = Trial & { outcome: 'found' | 'alwaysPasses' | 'neverPasses' }

const mostTrials = 60

/**
 * Where utilisation reaches 1, approached from `start`. Utilisation is nearly a power of the value, so secants in
 * logarithms take three or four trials. Once the answer is bracketed, a secant that strays is replaced by bisection.
 */
export function findLimit(start: Trial, search: LimitSearch): Limit {
  const { utilisationAt, safest, boldest, exponent, tolerance, stride = Infinity } = search
  const [least, most] = [Math.min(safest, boldest), Math.max(safest, boldest)]
  let [passing, failing, previous]: (Trial | undefined)[] = []
  for (let trial = start, count = 0; ; count++) {
    const passes = trial.utilisation <= 1
    if (passes && trial.utilisation >= 1 - tolerance) return { ...trial, outcome: 'found' }
    if (trial.value === (passes ? boldest : safest))
      return { ...trial, outcome: passes ? 'alwaysPasses' : 'neverPasses' }
    if (passes) passing = trial
    else failing = trial
    const secant =
      previous && Math.log(trial.utilisation / previous.utilisation) / Math.log(trial.value / previous.value)
    const slope = secant === undefined ? exponent : exponent * Math.max(secant / exponent || 0, 0.5 ** count)
    let value = trial.value * ((1 - tolerance / 2) / trial.utilisation) ** (1 / slope)
    value = Math.min(trial.value * stride, Math.max(trial.value / stride, value))
    if (passing && failing) {
      const width = Math.abs(Math.log(passing.value / failing.value))
      if (width < tolerance / 4 || count >= mostTrials) return { ...passing, outcome: 'found' }
      const inside = (value - passing.value) * (value - failing.value) < 0
      if (!inside || (count > 8 && count % 2)) value = Math.sqrt(passing.value * failing.value)
    } else if (count >= mostTrials / 2) value = passes ? boldest : safest
    value = Math.min(most, Math.max(least, value))
    previous = trial
    trial = { value, utilisation: utilisationAt(value) }
  }
}
