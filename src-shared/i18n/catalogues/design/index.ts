import { form } from './form'
import { inputs } from './inputs'
import { results } from './results'

export const design = { ...form, ...inputs, ...results }
