import type { Catalogue } from '../../catalogue'

export const floor = {} satisfies Catalogue
