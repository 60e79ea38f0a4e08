import { createClient } from '@shared/api/client'
import { httpTransport } from '@shared/api/http-transport'
import type { Client } from '@shared/api/methods'
import type { Transport } from '@shared/api/wire'

/** Put there by the desktop shell's preload script. */
const bridge = Reflect.get(window, 'slabwright') as Transport | undefined

export const isDesktop = bridge !== undefined
export const backend: Client = createClient(bridge ?? httpTransport(location.href))
