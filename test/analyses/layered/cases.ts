import { references } from '../../support/cases'

export const concrete = { thickness: 0.2, modulus: 3e10, poisson: 0.2, density: 2400, thermalExpansion: 1e-5 }
export const stiffness = (3e10 * 0.2 ** 3) / (12 * (1 - 0.2 ** 2))
export const rigid = { layers: [{ ...concrete, thickness: 1, modulus: 1e13 }] }
export const halfSpace = { model: 'layered', layers: [{ modulus: 3e7, poisson: 0.3 }] }
export const sevenSlabs = references('layered-seven-slabs.json')[0].case

export const wheel = (x, y, radius = 0.2) => ({ type: 'wheel', x, y, force: 5e4, radius })

/** A weightless slab that cannot lift, unless `changes` say otherwise. */
export const slabs = (changes) => ({
  format: 1,
  kind: 'slabs',
  layout: { columns: [3], rows: [3] },
  section: { layers: [concrete] },
  ground: halfSpace,
  selfWeight: false,
  liftOff: false,
  ...changes,
})
