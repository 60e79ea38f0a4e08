// The layout of ../tiles.ts in bytes: a column of a strip takes 32 and a tile 128.

export const COLUMN: usize = 32
export const TILE: usize = 128

export function numberAt(index: u32): usize {
  return (<usize>index) << 3
}

export function integerAt(list: u32, index: u32): u32 {
  return load<u32>((<usize>(list + index)) << 2)
}

export function triangleStrip(block: usize, strip: u32): usize {
  return block + <usize>(strip * (strip + 1)) * (TILE / 2)
}

export function panelStrip(block: usize, strip: u32, pivotTiles: u32): usize {
  if (strip < pivotTiles) return triangleStrip(block, strip)
  return triangleStrip(block, pivotTiles) + <usize>((strip - pivotTiles) * pivotTiles) * TILE
}

/** sum + a b, fused where the processor can. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.relaxed_madd(a, b, sum)
}

/** sum − a b. */
export function subtractProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.relaxed_nmadd(a, b, sum)
}
