/** A complex Kelvin function and its derivative. */
export interface KelvinPair {
  real: number
  imaginary: number
  realSlope: number
  imaginarySlope: number
}

export const eulerGamma = 0.5772156649015329
/** Where the power series and the asymptotic one are equally good: to about eight digits. */
const seriesLimit = 12

/** Σ cₙ (i x²/4)ⁿ / n!², where cₙ is 1, or the harmonic number Hₙ − ln(x/2) − γ − iπ/4 for the decaying pair. */
function powerSeries(x: number, decaying: boolean): KelvinPair {
  const sum = { real: 0, imaginary: 0, realSlope: 0, imaginarySlope: 0 }
  const square = (x * x) / 4
  const phase = decaying ? -Math.PI / 4 : 0
  let coefficient = decaying ? -Math.log(x / 2) - eulerGamma : 1
  for (let n = 0, re = 1, im = 0; n < 3 || Math.abs(re + im) > 1e-18; n++) {
    const termRe = coefficient * re - phase * im
    const termIm = coefficient * im + phase * re
    sum.real += termRe
    sum.imaginary += termIm
    sum.realSlope += 2 * n * termRe - (decaying ? re : 0)
    sum.imaginarySlope += 2 * n * termIm - (decaying ? im : 0)
    const factor = square / ((n + 1) * (n + 1))
    const turned = -im * factor
    im = re * factor
    re = turned
    if (decaying) coefficient += 1 / (n + 1)
  }
  sum.realSlope /= x || 1
  sum.imaginarySlope /= x || 1
  return sum
}

/** Hankel's expansion of I₀ (`sign` 1) or K₀ (−1) at x·e^(iπ/4), times e^(−sign·shift/√2). */
function asymptoticSeries(x: number, sign: 1 | -1, shift: number): KelvinPair {
  const sum = { real: 0, imaginary: 0, realSlope: 0, imaginarySlope: 0 }
  const rate = sign * Math.SQRT1_2
  const size = (Math.exp(rate * (x - shift)) * (sign > 0 ? 1 : Math.PI)) / Math.sqrt(2 * Math.PI * x)
  let re = size * Math.cos(rate * x - Math.PI / 8)
  let im = size * Math.sin(rate * x - Math.PI / 8)
  for (let n = 0; n < 12; n++) {
    const radial = rate - (n + 0.5) / x
    sum.real += re
    sum.imaginary += im
    sum.realSlope += radial * re - rate * im
    sum.imaginarySlope += radial * im + rate * re
    const factor = (rate * (2 * n + 1) ** 2) / (8 * (n + 1) * x)
    const turned = (re + im) * factor
    im = (im - re) * factor
    re = turned
  }
  return sum
}

function kelvin(x: number, sign: 1 | -1, shift: number): KelvinPair {
  if (x > seriesLimit) return asymptoticSeries(x, sign, shift)
  const pair = powerSeries(x, sign < 0)
  if (shift === 0) return pair
  const scale = Math.exp(-sign * shift * Math.SQRT1_2)
  pair.real *= scale
  pair.imaginary *= scale
  pair.realSlope *= scale
  pair.imaginarySlope *= scale
  return pair
}

/** ber x + i bei x, divided by e^(shift/√2). With one `shift` in both, a product with the decaying pair cannot overflow. */
export function growingKelvin(x: number, shift = 0): KelvinPair {
  return kelvin(x, 1, shift)
}

/** ker x + i kei x for x > 0, multiplied by e^(shift/√2). */
export function decayingKelvin(x: number, shift = 0): KelvinPair {
  return kelvin(x, -1, shift)
}
