import type { Outcome } from '../failure'

/** What the window sends. Calls start in the order in which they were made. */
export interface Call {
  id: number
  name: string
  argument: unknown
}

/** What the back end sends: the answer to a call, or an event. */
export type Reply = { id: number; outcome: Outcome<unknown> } | { event: string; payload: unknown }

/** Carries the bytes of calls and replies. Each host supplies one. */
export interface Transport {
  send(bytes: Uint8Array<ArrayBuffer>): void
  /** After `lost`, calls already sent will not be answered. */
  listen(receive: (bytes: Uint8Array) => void, lost: () => void): void
}
