import { backend } from './backend'
import { cli } from './cli'
import { desktop } from './desktop'

export const hosts = { ...backend, ...cli, ...desktop }
