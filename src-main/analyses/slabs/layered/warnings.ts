import { message, type Message } from '@shared/i18n/message'
import type { Envelope } from '@shared/kinds/slabs/layered/result'
import type { SlabsResponse } from '@shared/kinds/slabs/result'
import type { SlabsCase } from '@shared/kinds/slabs/schema'
import type { LayeredGround } from '@shared/parts/layered-ground'
import { quantity } from '@shared/units/dimensions'
import { tolerances } from '../plate/refinement'

/** Softer than peat. */
const leastSoilModulus = 2e5

export function groundWarnings(
  input: SlabsCase,
  ground: LayeredGround,
  { peaks, joints, summary }: SlabsResponse,
): Message[] {
  const warnings: Message[] = []
  const width = peaks.maxPressure.averagedOver
  if (width) warnings.push(message('warning.singularPressure', { width: quantity(width, 'thickness') }))
  else if (!ground.bedding && input.method === 'zhemochkin') warnings.push(message('warning.singularCells'))
  const steps = joints.some(({ step }) => Math.abs(step) > 0.01 * summary.maxDeflection)
  if (!ground.bedding && !input.liftOff && steps) warnings.push(message('warning.groundBridgesJoint'))
  const softest = Math.min(...ground.layers.map(({ modulus }) => modulus), ground.bedding?.modulus ?? Infinity)
  if (softest < leastSoilModulus) warnings.push(message('warning.softSoil', { modulus: quantity(softest, 'modulus') }))
  return warnings
}

/** The estimate is that of the curves. The peaks come from a finer mesh, so three times the usual error is allowed. */
export function envelopeWarnings({ accuracy }: SlabsCase, { errorEstimate }: Envelope): Message[] {
  return errorEstimate > 3 * tolerances[accuracy]
    ? [message('warning.envelopeError', { error: quantity(errorEstimate, 'percent') })]
    : []
}
