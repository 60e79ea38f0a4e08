import type { Catalogue } from '../../catalogue'
import { inputs } from './inputs'

export const layered = { ...inputs } satisfies Catalogue
