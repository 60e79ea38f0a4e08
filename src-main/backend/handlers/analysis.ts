import { reportSolverOf } from '@main/report/solver'
import type { AnalysisMethods } from '@shared/api/analysis'
import { valueOf } from '@shared/failure'
import type { Handlers, Services } from '../services'

export default function analysisHandlers({ jobs, emit }: Services): Handlers<AnalysisMethods> {
  return {
    async 'analysis.run'(request) {
      const answer = valueOf(
        await jobs.run(request, (progress) => emit('analysis.progress', { channel: request.channel, ...progress })),
      )
      if (request.fields && !request.preview) reportSolverOf(jobs).remember(request.draft, answer.result)
      return answer
    },
    'analysis.cancel'({ channel }) {
      jobs.cancel(channel)
      return null
    },
  }
}
