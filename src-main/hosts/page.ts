import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'

const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

/** Inline styles are how Vue, Element Plus and ECharts place things. Nothing may come from or go to another site. */
const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

export const securityHeaders = {
  'content-security-policy': contentSecurityPolicy,
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
}

interface PageFile {
  status: number
  headers: Record<string, string>
  body: Uint8Array<ArrayBuffer>
}

/** Folders and a file name of plain characters, none starting with a dot, so that no path leads out of the folder. */
const plainPath = /^(?:\/[\w-][\w.-]*)+$/

/** A file of the built page, as both hosts serve it. */
export async function pageFile(folder: string, urlPath: string): Promise<PageFile> {
  const path = urlPath === '/' ? '/index.html' : urlPath
  const type = contentTypes[extname(path)]
  const body = type && plainPath.test(path) ? await readFile(join(folder, path)).catch(() => undefined) : undefined
  if (!body) return { status: 404, headers: securityHeaders, body: new Uint8Array() }
  return { status: 200, headers: { ...securityHeaders, 'content-type': type }, body }
}
