import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

function sameSecret(given: string, secret: string): boolean {
  const [first, second] = [Buffer.from(given), Buffer.from(secret)]
  return first.length === second.length && timingSafeEqual(first, second)
}

/**
 * The path that follows the token, or `undefined` for a request that is not from our own page. The token is part of
 * the path because a cookie would also go to every other port of this machine.
 */
export function admittedPath({ url = '', headers, socket }: IncomingMessage, token: string): string | undefined {
  const { host = '', origin } = headers
  if (![`127.0.0.1:${socket.localPort}`, `localhost:${socket.localPort}`].includes(host)) return undefined
  if (origin !== undefined && origin !== `http://${host}`) return undefined
  const [, given = '', path = ''] = /^\/([^/?]*)([^?]*)/.exec(url) ?? []
  return sameSecret(given, token) ? path : undefined
}
