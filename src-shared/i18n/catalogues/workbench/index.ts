import { frame } from './frame'
import { pages } from './pages'
import { studies } from './studies'

export const workbench = { ...frame, ...pages, ...studies }
