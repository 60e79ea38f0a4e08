import { chooser } from './chooser'

export const exchange = { ...chooser }
