import { results } from './results'
import { solver } from './solver'

export const slabs = { ...results, ...solver }
