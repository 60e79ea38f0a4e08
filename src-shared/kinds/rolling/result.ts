import type { CommonResult } from '../../results/common'

export type RollingResult = CommonResult
