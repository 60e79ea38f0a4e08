import type { Catalogue } from '../../catalogue'
import { form } from './form'

export const editor = { ...form } satisfies Catalogue
