export { peakMoment, peakOf } from './peaks'
export { criticalSpeed, responseField, type InfiniteSlab, type Motion, type Response } from './response'
export { outerRadius } from './outline'
