import type { Catalogue } from '../../catalogue'

export const impact = {} satisfies Catalogue
