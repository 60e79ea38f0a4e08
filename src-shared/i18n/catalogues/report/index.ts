import { controls } from './controls'
import { document } from './document'
import { figures } from './figures'

export const report = { ...document, ...figures, ...controls }
