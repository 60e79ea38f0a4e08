import type { SlabsCase } from '@shared/kinds/slabs/schema'
import { layeredFoundation } from '../../mechanics/layered/foundation'
import type { Foundation } from '../../mechanics/plate/foundation'
import { winklerFoundation } from '../../mechanics/plate/winkler-foundation'
import { plateSection } from '../../mechanics/section'

export function foundationOf({ ground, section, layout }: SlabsCase): Foundation {
  const plate = plateSection(section)
  return ground.model === 'winkler' ? winklerFoundation(ground, plate) : layeredFoundation(ground, plate, layout)
}
