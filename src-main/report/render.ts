import type { ReportOptions } from '@shared/api/report'
import { composeReport } from './content'
import type { Reported } from './content/calculation'
import { writePages, writePdf } from './pdf'

export interface Outputs {
  pdf: Uint8Array
  docx: Uint8Array
  pages: string[]
}

export interface RenderJob<Output extends keyof Outputs = keyof Outputs> {
  calculations: Reported[]
  options: ReportOptions
  output: Output
}

export async function render({ calculations, options, output }: RenderJob): Promise<Outputs[keyof Outputs]> {
  const document = composeReport(calculations, options)
  if (output === 'docx') return (await import('./docx')).writeDocx(document)
  return output === 'pdf' ? writePdf(document) : writePages(document)
}
