import { message, verbatim, type Message } from '../i18n/message'
import type { Scene } from '../presentation/scene'
import { quantity } from '../units/dimensions'

/** One band of the cross-section. Springs and the half-space may have no thickness. */
export interface Stratum {
  type: 'slab' | 'springs' | 'soil'
  label: Message
  properties: Message
  thickness?: number
  /** It slides on the band below. */
  slides?: boolean
}

interface Elastic {
  name?: string
  thickness?: number
  modulus: number
  poisson: number
}

function stratum(type: Stratum['type'], { name, thickness, modulus, poisson }: Elastic, unnamed: Message): Stratum {
  const properties = message('editor.strata.elastic', { modulus: quantity(modulus, 'modulus'), poisson })
  return { type, label: name ? verbatim(name) : unnamed, properties, thickness }
}

function groundStrata({ ground }: Scene): Stratum[] {
  if (!ground) return []
  if (ground.model === 'winkler') {
    const surveyed = ground.boreholes?.length || ground.grid
    const properties = message(surveyed ? 'editor.strata.surveyed' : 'editor.strata.springs', {
      modulus: quantity(ground.modulus, 'subgradeModulus'),
    })
    return [{ type: 'springs', label: message('option.ground.winkler'), properties }]
  }
  const soil = ground.layers.map((layer, index) => {
    const numbered = message('editor.strata.soil', { number: index + 1 })
    return stratum('soil', layer, layer.thickness ? numbered : message('editor.strata.halfSpace'))
  })
  return ground.bedding ? [stratum('springs', ground.bedding, message('field.bedding')), ...soil] : soil
}

/** The layers and the ground, from the top down. */
export function strataOf(scene: Scene): Stratum[] {
  const { layers = [], bonded = true } = scene.section ?? {}
  const slab = layers.map((layer, index) => ({
    ...stratum('slab', layer, message('editor.strata.layer', { number: index + 1 })),
    slides: !bonded && index < layers.length - 1,
  }))
  return [...slab, ...groundStrata(scene)]
}
