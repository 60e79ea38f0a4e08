import { commands } from './commands'
import { files } from './files'

export const store = { ...files, ...commands }
