import type { Catalogue } from '../../catalogue'
import { beam } from './beam'
import { dynamics } from './dynamics'

export const impact = { ...dynamics, ...beam } satisfies Catalogue
