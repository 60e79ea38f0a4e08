/**
 * The step of least energy along a direction, for a structure on springs that may only push. The energy's slope is piecewise
 * linear and rises. At the springs the deflection is `w + step · change`; `descent` is the slope at step 0, negated, and
 * `bending` the structure's own stiffness along the direction.
 */
export function lineSearch(
  { springs, liftOff }: { springs: Float64Array; liftOff: boolean },
  w: Float64Array,
  change: Float64Array,
  descent: number,
  bending: number,
): number {
  let [low, high, step] = [0, Infinity, 1]
  for (let pass = 0; pass < 60; pass++) {
    let curvature = Math.max(bending, 0)
    let slope = step * curvature - descent
    for (let q = 0; q < w.length; q++) {
      const [before, after] = [w[q], w[q] + step * change[q]]
      const rate = springs[q] * change[q]
      if (liftOff && after < 0) {
        if (before > 0) slope -= rate * before
        continue
      }
      slope += rate * (liftOff && before < 0 ? after : step * change[q])
      curvature += rate * change[q]
    }
    if (slope < 0) low = step
    else high = step
    const next = step - slope / curvature
    if (Math.abs(slope) <= 1e-3 * Math.abs(descent)) return Math.abs(next - step) < 0.1 * step ? next : step
    step = next > low && next < Math.min(high, 10 * step) ? next : high === Infinity ? 10 * step : (low + high) / 2
  }
  return step
}
