import type { KindDefinition } from '../definition'
import { presentFloor } from './present'
import { floorProblems } from './problems'
import type { FloorResult } from './result'
import { floorScene } from './scene'
import { floorSchema, type FloorCase } from './schema'

const wheels = [-0.94, -0.66, 0.66, 0.94].map((y) => ({ x: 0, y }))

export const floor: KindDefinition<FloorCase, FloorResult> = {
  schema: floorSchema,
  starter: {
    format: 1,
    kind: 'floor',
    section: {
      layers: [{ thickness: '260 mm', modulus: '30000 MPa', poisson: 0.2, density: 2400, flexuralStrength: '4.5 MPa' }],
    },
    ground: { model: 'winkler', modulus: '50 MN/m3' },
    loads: [
      {
        type: 'vehicle',
        x: 0,
        y: 0,
        vehicle: { wheels, wheelLoad: '30 kN', tyrePressure: '0.7 MPa', tyre: 'pneumatic' },
      },
    ],
    speed: '15 km/h',
    safetyFactor: 1.5,
    traffic: { axles: 1, passesPerDay: 100, daysPerYear: 250, years: 25 },
    positions: ['interior', 'joint'],
    slabSize: [6, 6],
    joints: { type: 'dowels', diameter: '25 mm', spacing: '300 mm' },
  },
  problems: floorProblems,
  scene: floorScene,
  present: presentFloor,
}
