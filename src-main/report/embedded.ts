/** The bytes of a file that the bundler has inlined as a data URL. */
export function embeddedBytes(dataUrl: string): Buffer {
  return Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64')
}
