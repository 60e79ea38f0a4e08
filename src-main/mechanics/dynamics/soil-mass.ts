/** The soil's velocity falls linearly to zero at the active depth, so a third of its mass moves with the slab. */
export function soilMassPerArea({ density = 0, activeDepth = 0 }: { density?: number; activeDepth?: number }): number {
  return (density * activeDepth) / 3
}
