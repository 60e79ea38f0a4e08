import type { Catalogue } from '../../catalogue'
import { form } from './form'
import { views } from './views'

export const editor = { ...form, ...views } satisfies Catalogue
