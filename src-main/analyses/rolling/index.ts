import { message, type Message } from '@shared/i18n/message'
import type { PassEnvelope, RollingResult } from '@shared/kinds/rolling/result'
import type { RollingCase } from '@shared/kinds/rolling/schema'
import { quantity } from '@shared/units/dimensions'
import { criticalSpeed } from '../../mechanics/infinite-slab'
import { subtask, type AnalysisContext } from '../context'
import { tolerances } from '../slabs/plate/refinement'
import { theoryWarnings } from '../slabs/plate/warnings'
import { PassModel, type DynamicPass } from './pass'
import type { Pass } from './pass-log'
import { PassPlan, type Level } from './plan'
import { largestTension, rollingSteps } from './steps'

/** Space and time converge at least with the square of the step, so the finer run has a third of the change left. */
const errorShare = 1 / 3
const mostImbalance = 0.02
/** From this share of the critical speed on, the answer depends strongly on mass and damping. */
const fastShare = 0.8

interface Solution {
  model: PassModel
  pass: DynamicPass
  errorEstimate?: number
}

/** The largest change of an extreme, each against the larger extreme of its own quantity. */
function changeBetween(coarse: PassEnvelope, fine: PassEnvelope): number {
  const shear = ({ pins }: PassEnvelope): number => pins.reduce((most, pin) => Math.max(most, Math.abs(pin.shear)), 0)
  const groups = (pass: PassEnvelope): number[][] => [
    [pass.maxDeflection, pass.minDeflection],
    [pass.maxMoment, pass.minMoment],
    [shear(pass)],
  ]
  const before = groups(coarse)
  const changes = groups(fine).map((values, group) => {
    const change = Math.max(...values.map((value, index) => Math.abs(value - before[group][index])))
    return change / (Math.max(...values.map(Math.abs)) || 1)
  })
  return Math.max(...changes)
}

function solveOn(plan: PassPlan, level: Level, context: AnalysisContext, from: number, to: number): Solution {
  const part = subtask(
    context,
    from,
    to,
    message('rolling.stage.pass', { unknowns: level.unknowns, steps: level.steps }),
  )
  const model = new PassModel(plan, level, part)
  return { model, pass: model.dynamicPass(part) }
}

/** Halves the spans and the time step until two runs agree, or the next would be too long. */
function solveRefined(plan: PassPlan, context: AnalysisContext): Solution {
  let level = plan.firstLevel()
  let coarse = solveOn(plan, plan.level(2 * level.scale), { ...context, fields: false }, 0, 0.15).pass.envelope
  for (let from = 0.15, to = 0.8; ; from = to, to = (1 + to) / 2) {
    const fine = solveOn(plan, level, context, from, to)
    const errorEstimate = errorShare * changeBetween(coarse, fine.pass.envelope)
    level = plan.level(level.scale / 2)
    if (errorEstimate <= tolerances[plan.input.accuracy] || !plan.affords(level)) return { ...fine, errorEstimate }
    coarse = fine.pass.envelope
  }
}

function warningsOf(
  { input, setup, tracks, standing }: PassPlan,
  result: Omit<RollingResult, 'warnings' | 'steps'>,
): Message[] {
  const { errorEstimate = 0, energy, dynamic, criticalSpeed, duration } = result
  const { speed = 0, liftOff, selfWeight, accuracy } = input
  const percent = (value: number): ReturnType<typeof quantity> => quantity(value, 'percent')
  const growing = Object.entries(dynamic.peaks).filter(([, { time }]) => time >= duration * (1 - 1e-9))
  const names = growing.map(([name]) => message(`slabs.peak.${name as keyof typeof dynamic.peaks}`))
  const warnings = [
    errorEstimate > tolerances[accuracy] &&
      message('warning.passNotConverged', { error: percent(errorEstimate), wanted: percent(tolerances[accuracy]) }),
    energy.imbalance > mostImbalance && message('warning.energyImbalance', { imbalance: percent(energy.imbalance) }),
    speed > fastShare * criticalSpeed && message('warning.fastPass', { critical: quantity(criticalSpeed, 'speed') }),
    liftOff && !selfWeight && dynamic.minDeflection < 0 && message('warning.weightless'),
    input.pulse !== undefined && names.length > 0 && message('warning.stillGrowing', { names }),
    result.errorEstimate !== undefined && !result.static && message('warning.noSlowPass'),
  ]
  const theory = theoryWarnings(setup, [...standing, ...tracks], { summary: dynamic, peaks: dynamic.peaks })
  return [...warnings.filter((warning) => warning !== false), ...theory]
}

function comparison(
  dynamic: PassEnvelope,
  { envelope }: Pass,
): Pick<RollingResult, 'static' | 'dynamicFactor' | 'deflectionFactor'> {
  return {
    static: envelope,
    ...(largestTension(envelope) > 0 && { dynamicFactor: largestTension(dynamic) / largestTension(envelope) }),
    ...(envelope.addedDeflection > 0 && { deflectionFactor: dynamic.addedDeflection / envelope.addedDeflection }),
  }
}

export function analyseRolling(input: RollingCase, context: AnalysisContext): RollingResult {
  const plan = new PassPlan(input)
  const { model, pass, errorEstimate } = context.preview
    ? solveOn(plan, plan.previewLevel(), context, 0, 1)
    : solveRefined(plan, subtask(context, 0, 0.85))
  const slow = context.preview ? undefined : model.slowPass(subtask(context, 0.8, 1, message('rolling.stage.slow')))
  const { stiffness, poisson } = plan.setup.problem.section
  const numbers = {
    duration: plan.action.duration,
    dynamic: pass.envelope,
    ...(slow && comparison(pass.envelope, slow)),
    criticalSpeed: criticalSpeed({ stiffness, poisson, subgradeModulus: input.ground.modulus }, plan.massPerArea),
    energy: pass.energy,
    unknowns: model.level.unknowns,
    timeStep: model.level.timeStep,
    ...(errorEstimate !== undefined && { errorEstimate }),
    history: { dynamic: pass.history, ...(slow && { static: slow.history }) },
    ...(context.fields && { fields: pass.fields.patches(), frames: pass.frames }),
  }
  const result = { ...numbers, warnings: warningsOf(plan, numbers) }
  return { ...result, steps: rollingSteps(plan, result) }
}
