import type { Catalogue } from '../../catalogue'

export const store = {} satisfies Catalogue
