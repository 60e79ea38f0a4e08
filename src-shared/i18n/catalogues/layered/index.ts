import type { Catalogue } from '../../catalogue'
import { inputs } from './inputs'
import { results } from './results'
import { views } from './window'

export const layered = { ...inputs, ...results, ...views } satisfies Catalogue
