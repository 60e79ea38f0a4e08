import { convertMillimetersToTwip, Document, Footer, Packer, PageNumber, Paragraph, Tab, TextRun } from 'docx'
import { paperDimensions } from '@shared/api/report'
import { margins, textWidth, type ReportDocument } from '../document'
import { blockElements } from './blocks'
import { loadRasteriser } from './raster'
import { numbering, stylesOf, twips } from './styles'

function footerOf(text: string, { page, of }: ReportDocument['words']): Footer {
  const pieces = [text, new Tab(), `${page} `, PageNumber.CURRENT, ` ${of} `, PageNumber.TOTAL_PAGES]
  const children = pieces.map((piece) => new TextRun({ children: [piece] }))
  const tabStops = [{ type: 'right', position: twips(textWidth) } as const]
  return new Footer({ children: [new Paragraph({ style: 'Footer', tabStops, children })] })
}

export async function writeDocx({ language, paper, title, author, words, parts }: ReportDocument): Promise<Uint8Array> {
  await loadRasteriser()
  const [width, height] = paperDimensions[paper].map(convertMillimetersToTwip)
  const [left, top, bottom] = [margins.left, margins.top, margins.bottom].map(convertMillimetersToTwip)
  const page = { size: { width, height }, margin: { left, top, bottom, right: width - left - twips(textWidth) } }
  let blockCount = 0
  const document = new Document({
    title,
    creator: author,
    lastModifiedBy: author,
    styles: stylesOf(language),
    numbering,
    pageNumbers: parts.length > 1 ? (await import('docx/layout')).estimatePageNumbersWith({ guess: true }) : undefined,
    sections: parts.map(({ footer, blocks }) => ({
      properties: { page },
      footers: { default: footerOf(footer, words) },
      children: blocks.flatMap((block) => blockElements(block, blockCount++, words.where)),
    })),
  })
  return Packer.toBuffer(document)
}
