import type { Catalogue } from '../../catalogue'

export const rolling = {} satisfies Catalogue
