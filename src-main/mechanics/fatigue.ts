/** K_u = 2 − lg u / 6 for u load cycles. It exceeds 1 below a million. */
export function fatigueFactor(cycles: number): number {
  return 2 - Math.log10(cycles) / 6
}

/** The K_u that a check uses: 1 without traffic, and no more than 1 unless the engineer lifts the cap. */
export function appliedFatigueFactor(cycles: number | undefined, uncapped = false): number {
  if (!cycles) return 1
  return uncapped ? fatigueFactor(cycles) : Math.min(1, fatigueFactor(cycles))
}
