import type { Catalogue } from '../../catalogue'
import { form } from './form'
import { results } from './results'
import { views } from './views'

export const editor = { ...form, ...results, ...views } satisfies Catalogue
