import type { FieldPath } from '../failure'
import type { Footprint, Point, Rectangle } from '../geometry/shapes'
import type { LayeredGround } from '../parts/layered-ground'
import { extentOf, sharedEdgesOf, slabsOf, type SharedEdge } from '../parts/layout'
import { footprintsOf, type Load } from '../parts/loads'
import type { Pavement } from '../parts/pavement'
import type { Section } from '../parts/section'
import type { WinklerGround } from '../parts/winkler-ground'

/** `path` leads to the input that the user edits by dragging. */
export interface SceneLoad {
  path: FieldPath
  type: Load['type']
  footprints: Footprint[]
}

export interface SceneRegion extends Rectangle {
  path: FieldPath
  type: 'lens' | 'zone'
  modulus: number
}

/** What the plan and the cross-section draw. It comes from the inputs alone, so it is there before any result. */
export interface Scene {
  extent: Rectangle
  /** Empty for an infinite slab, of which `extent` is the part shown. */
  slabs: Rectangle[]
  joints: SharedEdge[]
  loads: SceneLoad[]
  regions: SceneRegion[]
  supports: Point[]
  probes: Point[]
  /** The line that a moving vehicle follows. */
  route?: [Point, Point]
  section?: Section
  ground?: WinklerGround | LayeredGround
}

export function sceneLoads(loads: Load[]): SceneLoad[] {
  return loads.map((load, index) => ({ path: ['loads', index], type: load.type, footprints: footprintsOf(load) }))
}

function regionsOf({ lenses, zones }: WinklerGround): SceneRegion[] {
  return [
    ...lenses.map((lens, index): SceneRegion => ({ ...lens, type: 'lens', path: ['ground', 'lenses', index] })),
    ...zones.map((zone, index): SceneRegion => ({ ...zone, type: 'zone', path: ['ground', 'zones', index] })),
  ]
}

export function pavementScene(pavement: Pavement & { ground: WinklerGround | LayeredGround }): Scene {
  const { layout, joints, loads, supports, probes, section, ground } = pavement
  return {
    extent: extentOf(layout),
    slabs: slabsOf(layout),
    joints: sharedEdgesOf(layout, joints),
    loads: sceneLoads(loads),
    regions: ground.model === 'winkler' ? regionsOf(ground) : [],
    supports,
    probes,
    section,
    ground,
  }
}
