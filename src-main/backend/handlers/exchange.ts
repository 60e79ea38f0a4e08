import { writeOutput } from '@main/exchange/files'
import type { ExchangeMethods } from '@shared/api/exchange'
import type { Handlers } from '../services'

export default function exchangeHandlers(): Handlers<ExchangeMethods> {
  return {
    async 'exchange.saveFile'({ path, bytes }) {
      await writeOutput(path, bytes)
      return null
    },
  }
}
