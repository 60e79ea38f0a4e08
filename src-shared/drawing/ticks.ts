import type { Interval } from '../geometry/shapes'

/** The smallest of 1, 2, 2.5 and 5 times a power of ten that cuts `span` into at most `count` parts. */
export function roundStep(span: number, count: number): number {
  const least = span / count
  const power = 10 ** Math.floor(Math.log10(least))
  return power * ([1, 2, 2.5, 5].find((multiple) => multiple * power >= least * (1 - 1e-9)) ?? 10)
}

/** `step` times each whole number from `first` to `last`, free of binary noise. */
export function multiples(step: number, first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12)))
}

export function ticksWithin([from, to]: Interval, step: number): number[] {
  return multiples(step, Math.ceil(from / step - 1e-9), Math.floor(to / step + 1e-9))
}
