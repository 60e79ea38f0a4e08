import { chooser } from './chooser'
import { commands } from './commands'
import { json } from './json'
import { reading } from './reading'
import { tables } from './tables'

export const exchange = { ...chooser, ...commands, ...json, ...reading, ...tables }
