import { addProduct, COLUMN, integerAt, numberAt, panelStrip, TILE } from './tiles'

function subtractAt(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) - value)
}

function pairAt(x: u32, rows: u32): v128 {
  return v128.load64_lane(numberAt(x + integerAt(rows, 1)), v128.load64_zero(numberAt(x + integerAt(rows, 0))), 1)
}

export function forward(panel: u32, pivotTiles: u32, belowTiles: u32, rows: u32, x: u32, first: u32): void {
  const pivots = numberAt(x + first)
  let entry = numberAt(panel)
  for (let strip: u32 = 0; strip < pivotTiles + belowTiles; strip++) {
    let upper = f64x2.splat(0)
    let lower = upper
    let oddUpper = upper
    let oddLower = upper
    const end = pivots + COLUMN * min(strip, pivotTiles)
    for (let known = pivots; known < end; known += 16, entry += 2 * COLUMN) {
      const even = v128.load64_splat(known, 0)
      const odd = v128.load64_splat(known, 8)
      upper = addProduct(upper, v128.load(entry, 0), even)
      lower = addProduct(lower, v128.load(entry, 16), even)
      oddUpper = addProduct(oddUpper, v128.load(entry, 32), odd)
      oddLower = addProduct(oddLower, v128.load(entry, 48), odd)
    }
    upper = f64x2.add(upper, oddUpper)
    lower = f64x2.add(lower, oddLower)
    if (strip < pivotTiles) {
      v128.store(end, f64x2.sub(v128.load(end, 0), upper), 0)
      v128.store(end, f64x2.sub(v128.load(end, 16), lower), 16)
      inline.always(forwardTile(entry, end))
      entry += TILE
    } else {
      const list = rows + 4 * (strip - pivotTiles)
      subtractAt(numberAt(x + integerAt(list, 0)), f64x2.extract_lane(upper, 0))
      subtractAt(numberAt(x + integerAt(list, 1)), f64x2.extract_lane(upper, 1))
      subtractAt(numberAt(x + integerAt(list, 2)), f64x2.extract_lane(lower, 0))
      subtractAt(numberAt(x + integerAt(list, 3)), f64x2.extract_lane(lower, 1))
    }
  }
}

/** x ← L⁻¹ x for a tile on the diagonal. */
function forwardTile(tile: usize, x: usize): void {
  const x0 = load<f64>(x, 0) * load<f64>(tile, 0)
  const x1 = (load<f64>(x, 8) - x0 * load<f64>(tile, 8)) * load<f64>(tile, 40)
  const x2 = (load<f64>(x, 16) - x0 * load<f64>(tile, 16) - x1 * load<f64>(tile, 48)) * load<f64>(tile, 80)
  const rest = load<f64>(x, 24) - x0 * load<f64>(tile, 24) - x1 * load<f64>(tile, 56) - x2 * load<f64>(tile, 88)
  store<f64>(x, x0, 0)
  store<f64>(x, x1, 8)
  store<f64>(x, x2, 16)
  store<f64>(x, rest * load<f64>(tile, 120), 24)
}

/** x[column] less the two halves of its sum. */
function remainder(x: usize, sums: usize, column: usize): f64 {
  return load<f64>(x + 8 * column) - load<f64>(sums + 16 * column, 0) - load<f64>(sums + 16 * column, 8)
}

/** x ← L⁻ᵀ (x − sums) for a tile on the diagonal. */
function backwardTile(tile: usize, x: usize, sums: usize): void {
  const x3 = remainder(x, sums, 3) * load<f64>(tile, 120)
  const x2 = (remainder(x, sums, 2) - x3 * load<f64>(tile, 88)) * load<f64>(tile, 80)
  const x1 = (remainder(x, sums, 1) - x3 * load<f64>(tile, 56) - x2 * load<f64>(tile, 48)) * load<f64>(tile, 40)
  const rest = remainder(x, sums, 0) - x3 * load<f64>(tile, 24) - x2 * load<f64>(tile, 16) - x1 * load<f64>(tile, 8)
  store<f64>(x, rest * load<f64>(tile, 0), 0)
  store<f64>(x, x1, 8)
  store<f64>(x, x2, 16)
  store<f64>(x, x3, 24)
}

/** Adds one column of a strip, times the strip's four unknowns, to that column's two-part sum. */
function accumulate(sum: usize, column: usize, upper: v128, lower: v128): void {
  v128.store(sum, addProduct(addProduct(v128.load(sum), v128.load(column, 0), upper), v128.load(column, 16), lower))
}

export function backward(
  panel: u32,
  pivotTiles: u32,
  belowTiles: u32,
  rows: u32,
  x: u32,
  first: u32,
  scratch: u32,
): void {
  const sums = numberAt(scratch)
  for (let sum = sums; sum < sums + 64 * pivotTiles; sum += 16) v128.store(sum, f64x2.splat(0))
  let entry = panelStrip(numberAt(panel), pivotTiles + belowTiles, pivotTiles)
  for (let strip = pivotTiles + belowTiles; strip-- > 0;) {
    let sum = sums + 64 * min(strip, pivotTiles)
    let upper: v128, lower: v128
    if (strip < pivotTiles) {
      const own = numberAt(x + first + 4 * strip)
      entry -= TILE
      inline.always(backwardTile(entry, own, sum))
      upper = v128.load(own, 0)
      lower = v128.load(own, 16)
    } else {
      upper = inline.always(pairAt(x, rows + 4 * (strip - pivotTiles)))
      lower = inline.always(pairAt(x, rows + 4 * (strip - pivotTiles) + 2))
    }
    while (sum > sums) {
      sum -= 64
      entry -= TILE
      inline.always(accumulate(sum + 48, entry + 96, upper, lower))
      inline.always(accumulate(sum + 32, entry + 64, upper, lower))
      inline.always(accumulate(sum + 16, entry + 32, upper, lower))
      inline.always(accumulate(sum, entry, upper, lower))
    }
  }
}
