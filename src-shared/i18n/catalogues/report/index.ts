import type { Catalogue } from '../../catalogue'

export const report = {} satisfies Catalogue
