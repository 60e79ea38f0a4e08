import type { SlabsFeature } from '../feature'

export const layered: SlabsFeature = { problems: () => [], present: () => ({}) }
