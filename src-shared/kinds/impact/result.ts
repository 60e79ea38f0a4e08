import type { CommonResult } from '../../results/common'

export type ImpactResult = CommonResult
