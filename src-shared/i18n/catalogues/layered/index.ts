import type { Catalogue } from '../../catalogue'

export const layered = {} satisfies Catalogue
