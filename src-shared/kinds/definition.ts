import type { z } from 'zod'
import type { Problem } from '../failure'
import type { Presentation } from '../presentation/presentation'
import type { Scene } from '../presentation/scene'

/** A case as it is typed or stored: plain JSON, with units in its texts, and perhaps unfinished. */
export type Draft = { kind: string } & Record<string, unknown>

/** All that the hosts, the window and the report know about one kind of case. */
export interface KindDefinition<Case, Result> {
  schema: z.ZodType<Case>
  /** A small valid case to start from. */
  starter: Draft
  /** Faults that involve several fields. */
  problems(input: Case): Problem[]
  scene(input: Case): Scene | undefined
  present(input: Case, result: Result): Presentation
}
