import type { AnalysisMethods } from '@shared/api/analysis'
import { valueOf } from '@shared/failure'
import type { Handlers, Services } from '../services'

export default function analysisHandlers({ jobs, emit }: Services): Handlers<AnalysisMethods> {
  return {
    'analysis.run': async (request) =>
      valueOf(
        await jobs.run(request, (progress) => emit('analysis.progress', { channel: request.channel, ...progress })),
      ),
    'analysis.cancel'({ channel }) {
      jobs.cancel(channel)
      return null
    },
  }
}
