import type { Catalogue } from '../../catalogue'

export const exchange = {} satisfies Catalogue
