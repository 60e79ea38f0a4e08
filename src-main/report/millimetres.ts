/** Hides the noise that a search leaves in the place of a peak. */
export function toMillimetre(metres: number): number {
  return Math.round(metres * 1000) / 1000
}
