import { saveTables } from '@main/exchange/export'
import { writeOutput } from '@main/exchange/files'
import type { ExchangeMethods } from '@shared/api/exchange'
import type { Handlers } from '../services'

export default function exchangeHandlers(): Handlers<ExchangeMethods> {
  return {
    'exchange.readTable': async ({ table, source, options }) =>
      (await import('@main/exchange/import')).readTable(table, source, options),
    async 'exchange.saveTables'({ path, tables, locale }) {
      await saveTables(path, tables, locale)
      return null
    },
    async 'exchange.saveFile'({ path, bytes }) {
      await writeOutput(path, bytes)
      return null
    },
  }
}
