type Surface = (x: number, y: number) => number

/** The slope at point `index`: a weighted harmonic mean of the two secants, and zero at an extreme or an end. */
function limitedSlope(points: number[], valueAt: (index: number) => number, index: number): number {
  if (index === 0 || index === points.length - 1) return 0
  const [before, after] = [points[index] - points[index - 1], points[index + 1] - points[index]]
  const [left, right] = [(valueAt(index) - valueAt(index - 1)) / before, (valueAt(index + 1) - valueAt(index)) / after]
  if (left * right <= 0) return 0
  return (3 * (before + after)) / ((before + 2 * after) / left + (2 * before + after) / right)
}

/** A piecewise cubic that is monotone between each pair of rising `points`, and level beyond the ends. */
function monotoneCubic(points: number[], valueAt: (index: number) => number, at: number): number {
  const next = points.findIndex((point) => point > at)
  if (next <= 0) return valueAt(next ? points.length - 1 : 0)
  const known: number[] = []
  const value = (index: number): number => (known[index - next + 2] ??= valueAt(index))
  const width = points[next] - points[next - 1]
  const t = (at - points[next - 1]) / width
  const [start, end] = [limitedSlope(points, value, next - 1), limitedSlope(points, value, next)]
  return (
    value(next - 1) +
    (value(next) - value(next - 1)) * t * t * (3 - 2 * t) +
    width * t * (1 - t) * (start * (1 - t) - end * t)
  )
}

/** Passes through `values[j][i]` at `x[i]`, `y[j]`, and stays within the four values at the corners of each cell. */
export function monotoneSurface(grid: { x: number[]; y: number[]; values: number[][] }): Surface {
  return (x, y) => monotoneCubic(grid.y, (j) => monotoneCubic(grid.x, (i) => grid.values[j][i], x), y)
}

/** Shepard's mean, weighted by the inverse square of distance. It is smooth, and stays within the range of `values`. */
export function inverseDistance(points: { x: number; y: number }[], values: number[]): Surface {
  return (x, y) => {
    let [sum, weights] = [0, 0]
    for (let index = 0; index < points.length; index++) {
      const weight = 1 / ((points[index].x - x) ** 2 + (points[index].y - y) ** 2 + 1e-18)
      sum += weight * values[index]
      weights += weight
    }
    return sum / weights
  }
}
