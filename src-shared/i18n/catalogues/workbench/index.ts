import type { Catalogue } from '../../catalogue'

export const workbench = {} satisfies Catalogue
