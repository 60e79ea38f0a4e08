import { failureOf, type Outcome } from '../failure'
import { message } from '../i18n/message'
import { decode, encode } from './codec'
import type { Client } from './methods'
import type { Call, Reply, Transport } from './wire'

const connectionLost: Outcome<never> = {
  ok: false,
  failure: { kind: 'internal', problems: [{ message: message('host.connectionLost') }] },
}

export function createClient(transport: Transport): Client {
  const unanswered = new Map<number, (outcome: Outcome<never>) => void>()
  const listeners = new Set<{ name: string; listener: (event: never) => void }>()
  let lastId = 0

  function settle(id: number, outcome: Outcome<unknown>): void {
    unanswered.get(id)?.(outcome as Outcome<never>)
    unanswered.delete(id)
  }

  function receive(bytes: Uint8Array): void {
    const reply = decode(bytes) as Reply
    if ('id' in reply) return settle(reply.id, reply.outcome)
    for (const { name, listener } of listeners) {
      if (name === reply.event) queueMicrotask(() => listener(reply.payload as never))
    }
  }

  transport.listen(receive, () => unanswered.forEach((_, id) => settle(id, connectionLost)))

  return {
    call: (name, argument) =>
      new Promise((resolve) => {
        const id = ++lastId
        unanswered.set(id, resolve)
        try {
          transport.send(encode({ id, name, argument } satisfies Call))
        } catch (error) {
          settle(id, { ok: false, failure: failureOf(error) })
        }
      }),
    on(name, listener) {
      const entry = { name, listener }
      listeners.add(entry)
      return () => void listeners.delete(entry)
    },
  }
}
