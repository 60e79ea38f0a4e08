import { backend } from './backend'
import { cli } from './cli'

export const hosts = { ...backend, ...cli }
