import type { Locale } from '../i18n/translate'
import type { Draft } from '../kinds/definition'
import type { TitleBlock } from '../project/content'

export const paperSizes = ['a4', 'letter'] as const
export type Paper = (typeof paperSizes)[number]

/** Width and height in millimetres. */
export const paperDimensions: Record<Paper, [number, number]> = { a4: [210, 297], letter: [215.9, 279.4] }

export const reportFormats = ['pdf', 'docx'] as const
export type ReportFormat = (typeof reportFormats)[number]

export interface ReportOptions {
  titleBlock: TitleBlock
  locale: Locale
  paper: Paper
}

/** A request holds drafts and never results, so a report cannot be stale. */
export interface ReportRequest extends ReportOptions {
  drafts: Draft[]
}

/** The channel of the `analysis.progress` events of a report's calculations. */
export const reportChannel = 'report'

/** A newer request cancels the calculations of an older one. */
export interface ReportMethods {
  /** Each page of the PDF as SVG. */
  'report.preview'(request: ReportRequest): { pages: string[] }
  'report.write'(request: ReportRequest & { format: ReportFormat }): { bytes: Uint8Array }
  'report.cancel'(request: null): null
}
