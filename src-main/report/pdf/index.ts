import { NodeCompiler, type NodeTypstDocument } from '@myriaddreamin/typst-ts-node-compiler'
import { paperDimensions } from '@shared/api/report'
import formulas from '../../../resources/report/formulas.typ?raw'
import template from '../../../resources/report/report.typ?raw'
import { margins, tableType, textWidth, type ReportDocument } from '../document'
import { figureFont } from '../figures/font'
import { splitPages } from './pages'

let compiler: NodeCompiler | undefined

/** The document reaches the template as JSON, so nothing in it is ever parsed as Typst. */
function typeset<Output>(
  document: ReportDocument,
  write: (compiler: NodeCompiler, pages: NodeTypstDocument) => Output,
): Output {
  compiler ??= NodeCompiler.create({ fontArgs: [{ fontBlobs: [figureFont] }] })
  const sheet = { size: paperDimensions[document.paper], margins, textWidth, tableType }
  const compiled = compiler.compile({
    mainFileContent: formulas + template,
    inputs: { report: JSON.stringify({ ...document, sheet }) },
  })
  try {
    if (compiled.result) return write(compiler, compiled.result)
    throw new Error(
      compiled
        .takeError()
        ?.shortDiagnostics.map(({ message }) => message)
        .join('; '),
    )
  } finally {
    compiler.evictCache(1)
  }
}

export function writePdf(document: ReportDocument): Uint8Array {
  return typeset(document, (typst, pages) => typst.pdf(pages))
}

/** The pages of the PDF, each as an SVG. */
export function writePages(document: ReportDocument): string[] {
  return typeset(document, (typst, pages) => splitPages(typst.plainSvg(pages), paperDimensions[document.paper]))
}
