const concrete = { thickness: 0.2, modulus: 3e10, poisson: 0.2, density: 2400 }
const soil = { modulus: 5e7, density: 1800, activeDepth: 1 }
const vehicle = { wheels: [{ x: 0, y: 0 }], wheelLoad: 4e4, tyrePressure: 4e5 }
const floor = { format: 1, kind: 'floor', section: { layers: [{ ...concrete, flexuralStrength: 4.5e6 }] } }
const traffic = { axles: 1, passesPerDay: 100, daysPerYear: 250, years: 20 }
const beam = { format: 1, kind: 'impact', length: 3, ground: { modulus: 1e7, mass: 250, damping: 2.5e5 } }
const slabs = {
  format: 1,
  kind: 'rolling',
  section: { layers: [{ ...concrete, thermalExpansion: 1e-5 }] },
  ground: { ...soil, damping: 1e5 },
  accuracy: 'draft',
}

/** Small cases that between them set most of the numbers in their schemas. */
export const smallCases = {
  interior: {
    ...floor,
    ground: { model: 'layered', layers: [{ modulus: 6e7, poisson: 0.3 }], density: 1800, activeDepth: 1 },
    loads: [{ type: 'wheel', x: 0, y: 0, force: 5e4, radius: 0.1 }],
    reinforcement: {
      type: 'bars',
      yieldStrength: 4e8,
      compressiveStrength: 2e7,
      bottom: { area: 8e-4, axisDistance: 0.04 },
    },
    speed: 5,
    heading: 0,
    safetyFactor: 1.2,
    traffic,
    fleet: [{ vehicle, passesPerDay: 5, axles: 2, speed: 3 }],
    singleMass: { dampingModulus: 0.005 },
    design: { minThickness: 0.1, maxThickness: 1, step: 0.01 },
    probes: [{ x: 1, y: 0 }],
  },
  corner: {
    ...floor,
    ground: soil,
    loads: [{ type: 'wheel', x: 0, y: 0, force: 5e4, size: [0.3, 0.4] }],
    dynamicFactor: 1.3,
    positions: ['corner'],
    slabSize: [4, 4],
    joints: { type: 'shear', stiffness: 1e8 },
  },
  beam: {
    ...beam,
    bendingStiffness: 1.5e6,
    mass: 250,
    weight: 2500,
    pulse: { force: 5e4, position: 0.1, rise: 0.03, fall: 0.03 },
  },
  slab: {
    ...beam,
    slab: { width: 1, thickness: 0.1, modulus: 1.8e10, density: 2500 },
    pulse: { shape: 'halfSine', force: 5e4, position: 1, speed: 10, contactLength: 0.3 },
    duration: 0.06,
    times: [0.03],
  },
  pass: {
    ...slabs,
    layout: { columns: [0.7, 0.7], rows: [0.8] },
    joints: { type: 'shear', stiffness: 1e8 },
    vehicle,
    path: { from: { x: 0.4, y: 0.3 }, to: { x: 1, y: 0.3 } },
    speed: 10,
    temperatureDifference: 0,
  },
  blow: {
    ...slabs,
    layout: { columns: [0.8], rows: [0.8] },
    pulse: { x: 0.3, y: 0.3, force: 5e4, radius: 0.2, rise: 0.01, fall: 0.01 },
    duration: 0.02,
  },
}
