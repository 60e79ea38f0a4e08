import type { SlabsFeature } from '../feature'

export const solid: SlabsFeature = { problems: () => [], present: () => ({}) }
