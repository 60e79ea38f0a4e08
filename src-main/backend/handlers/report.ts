import type { Outputs } from '@main/report/render'
import { reportSolverOf } from '@main/report/solver'
import { Typesetter } from '@main/report/typesetter'
import { reportChannel, type ReportMethods, type ReportRequest } from '@shared/api/report'
import type { Handlers, Services } from '../services'

export default function reportHandlers({ jobs, paths, emit, onClose }: Services): Handlers<ReportMethods> {
  const solver = reportSolverOf(jobs)
  const typesetter = new Typesetter(paths.reportWorker)
  onClose(() => typesetter.close())

  async function make<Output extends keyof Outputs>(
    { drafts, ...options }: ReportRequest,
    output: Output,
  ): Promise<Outputs[Output]> {
    typesetter.start()
    const calculations = await solver.solve(drafts, (progress) =>
      emit('analysis.progress', { channel: reportChannel, ...progress }),
    )
    return typesetter.render({ calculations, options, output })
  }

  return {
    'report.preview': async (request) => ({ pages: await make(request, 'pages') }),
    'report.write': async ({ format, ...request }) => ({ bytes: await make(request, format) }),
    'report.cancel'() {
      solver.cancel()
      return null
    },
  }
}
