/*
 * Dense blocks are stored in strips of four rows. A strip holds its columns one after another, four numbers each,
 * which is the order in which the kernels read them, so nothing is ever repacked.
 * A triangle's strips stop at the 4 × 4 tile on the diagonal. A panel is a triangle of pivots over full strips.
 */

export const tilesFor = (count: number): number => (count + 3) >> 2

export const triangleLength = (tiles: number): number => 8 * tiles * (tiles + 1)

export function panelLength(pivotTiles: number, belowTiles: number): number {
  return triangleLength(pivotTiles) + 16 * pivotTiles * belowTiles
}

/** Entry (row, column) of a panel lies at `rowOffset(row, pivotTiles) + 4 * column`. */
export function rowOffset(row: number, pivotTiles: number): number {
  const strip = row >> 2
  return (strip < pivotTiles ? triangleLength(strip) : panelLength(pivotTiles, strip - pivotTiles)) + (row & 3)
}
