import type { CommonResult } from '../../results/common'

export type FloorResult = CommonResult
