import type { Catalogue } from '../../catalogue'

export const design = {} satisfies Catalogue
