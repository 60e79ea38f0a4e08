import type { Catalogue } from '../../catalogue'

export const slabs = {} satisfies Catalogue
