import { frame } from './frame'
import { pages } from './pages'

export const workbench = { ...frame, ...pages }
