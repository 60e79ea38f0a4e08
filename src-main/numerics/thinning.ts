/**
 * The rising indices to keep so that curves sampled together can be drawn with about `count` points:
 * both ends, an even spread, and the largest and the smallest value of each curve.
 */
export function thinnedIndices(curves: ArrayLike<number>[], count: number): number[] {
  const last = curves[0].length - 1
  const kept = new Set(Array.from({ length: count + 1 }, (_, index) => Math.round((index * last) / count)))
  for (const curve of curves) {
    let [top, bottom] = [0, 0]
    for (let index = 1; index <= last; index++) {
      if (curve[index] > curve[top]) top = index
      if (curve[index] < curve[bottom]) bottom = index
    }
    kept.add(top).add(bottom)
  }
  return [...kept].sort((first, second) => first - second)
}
