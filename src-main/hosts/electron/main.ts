import { join } from 'node:path'
import { pathsFrom } from '../paths'
import { startShell } from './shell'

startShell(pathsFrom(import.meta.dirname), join(import.meta.dirname, '..', 'preload', 'preload.cjs'))
