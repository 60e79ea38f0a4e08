export { PivotError } from '../pivot-error'
export { denseCholesky } from './cholesky'
export { denseLu } from './lu'
export { addScaled, dot, type DenseFactor } from './vectors'
