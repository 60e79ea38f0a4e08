import type { Catalogue } from '../../catalogue'

export const hosts = {} satisfies Catalogue
