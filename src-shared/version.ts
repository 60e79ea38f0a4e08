import { version } from '../package.json'

/** The release. Solvers change only with it, so it is also the solver version that a stored result records. */
export const programVersion: string = version
