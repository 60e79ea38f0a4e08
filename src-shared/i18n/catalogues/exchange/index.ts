import { chooser } from './chooser'
import { json } from './json'

export const exchange = { ...chooser, ...json }
