import type { SlabsFeature } from '../feature'

export const design: SlabsFeature = { problems: () => [], present: () => ({}) }
