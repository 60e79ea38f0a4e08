import type { Catalogue } from '../../catalogue'

export const solid = {} satisfies Catalogue
