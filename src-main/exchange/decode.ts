import { isUtf8 } from 'node:buffer'

/** The code pages in which Windows programs in Russian and English save text, the likelier first. */
const codePages = ['windows-1251', 'windows-1252', 'ibm866']
const sampleBytes = 65_536

interface DecodedText {
  text: string
  encoding: string
}

/** UTF-16 shows by its byte-order mark, or else by the zero bytes of digits and Latin letters. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const sample = bytes.subarray(0, sampleBytes)
  const zeros = [0, 0]
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)))
  if (Math.max(...zeros) <= sample.length / 10 + 10 * Math.min(...zeros)) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** A stray byte does not make a text any less UTF-8, whereas a code page seldom forms a valid sequence at all. */
function looksLikeUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true
  const text = new TextDecoder().decode(bytes)
  return count(text, /[^\p{ASCII}\ufffd]/gu) > 2 * count(text, /\ufffd/g)
}

/** Counts what real text is made of, less what a wrong code page makes of it. */
function plausibility(text: string): number {
  const usual = count(text, /[а-яё]/gi) + count(text, /[оеаинтсрвлмк]/gi) + 2 * count(text, /[a-z][à-ÿ²³]|[à-ÿ][a-z]/gi)
  const odd = count(text, /[^\p{ASCII}а-яёà-ÿ²³°·×№«»–—“”’\u00a0]/giu) + count(text, /[a-z][а-я]|[а-я][a-z]|[à-ÿ]{3}/gi)
  return usual - 2 * odd
}

function likeliestCodePage(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1)
  const sample = bytes.subarray(start, start + sampleBytes)
  const scores = codePages.map((name) => plausibility(new TextDecoder(name).decode(sample)))
  return codePages[scores.indexOf(Math.max(...scores))]
}

/** Text with plain line ends, and without a byte-order mark or the padding that some programs end a file with. */
export function cleanText(text: string): string {
  let end = text.length
  while (end && '\0\x1a'.includes(text[end - 1])) end--
  return text
    .slice(0, end)
    .replace(/^\ufeff+/, '')
    .replace(/\r\r?\n|\r/g, '\n')
}

/** Reads text as people save it. `encoding` overrides what is detected. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  encoding ??= utf16Of(bytes) ?? (looksLikeUtf8(bytes) ? 'utf-8' : likeliestCodePage(bytes))
  return { text: cleanText(new TextDecoder(encoding).decode(bytes)), encoding }
}
