import slabs from '../../resources/libraries/precast.json'

/** Sizes in metres. One that the source does not give is absent. */
export interface PrecastSlab {
  name: string
  length: number
  width?: number
  thickness?: number
  source: 'makers' | 'uvarov'
}

export const precastSlabs = slabs as PrecastSlab[]
