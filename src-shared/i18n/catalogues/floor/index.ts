import type { Catalogue } from '../../catalogue'
import { checks } from './checks'
import { faults } from './faults'
import { inputs } from './inputs'
import { results } from './results'
import { form } from './form'

export const floor = { ...inputs, ...faults, ...checks, ...results, ...form } satisfies Catalogue
