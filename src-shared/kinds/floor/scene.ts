import { boundsOf, type Footprint, type Interval, type Rectangle } from '../../geometry/shapes'
import { sceneLoads, type Scene } from '../../presentation/scene'
import type { FloorCase } from './schema'

export function boundsOfAll(footprints: Footprint[], margin = 0): Rectangle {
  const bounds = footprints.map(boundsOf)
  const span = (axis: 'x' | 'y'): Interval => [
    Math.min(...bounds.map((part) => part[axis][0])) - margin,
    Math.max(...bounds.map((part) => part[axis][1])) + margin,
  ]
  return { x: span('x'), y: span('y') }
}

/** The part of the endless slab that is drawn. The bowl reaches about 4 l, and l is about four thicknesses. */
export function shownExtent({ loads, section }: FloorCase): Rectangle {
  const thickness = section.layers.reduce((sum, layer) => sum + layer.thickness, 0)
  const footprints = sceneLoads(loads).flatMap((load) => load.footprints)
  return boundsOfAll(footprints, 3.2 * (thickness / 0.2) ** 0.75)
}

export function floorScene(input: FloorCase): Scene {
  const { loads, probes, section, ground } = input
  const extent = shownExtent(input)
  return { extent, slabs: [], joints: [], loads: sceneLoads(loads), regions: [], supports: [], probes, section, ground }
}
