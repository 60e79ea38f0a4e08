export const concrete = { thickness: 0.2, modulus: 3e10, poisson: 0.2, density: 2400, thermalExpansion: 1e-5 }
export const stiffness = (3e10 * 0.2 ** 3) / 12 / 0.96
export const subgradeModulus = 5e7
export const radiusOfStiffness = (stiffness / subgradeModulus) ** 0.25

export const wheel = (x, y, more = { radius: 0.15 }) => ({ type: 'wheel', x, y, force: 5e4, ...more })

/** Weightless concrete slabs that stick to uniform ground, with `changes`. */
export function slabsCase(columns, rows, changes = {}) {
  return {
    format: 1,
    kind: 'slabs',
    layout: { columns, rows },
    section: { layers: [concrete] },
    ground: { model: 'winkler', modulus: subgradeModulus },
    selfWeight: false,
    liftOff: false,
    ...changes,
  }
}
