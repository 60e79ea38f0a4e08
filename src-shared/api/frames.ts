const headerBytes = 4

/** Puts the length before a message, so that several can follow each other in one stream. */
export function frame(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const framed = new Uint8Array(headerBytes + bytes.length)
  new DataView(framed.buffer).setUint32(0, bytes.length)
  framed.set(bytes, headerBytes)
  return framed
}

/** Returns the function to feed with the stream's chunks, however they are cut. */
export function frameReader(receive: (bytes: Uint8Array) => void): (chunk: Uint8Array) => void {
  let part = new Uint8Array(headerBytes)
  let filled = 0
  let inHeader = true
  return (chunk) => {
    for (let offset = 0; offset < chunk.length || filled === part.length;) {
      const piece = chunk.subarray(offset, offset + part.length - filled)
      part.set(piece, filled)
      filled += piece.length
      offset += piece.length
      if (filled < part.length) return
      const whole = part
      part = new Uint8Array(inHeader ? new DataView(whole.buffer).getUint32(0) : headerBytes)
      filled = 0
      inHeader = !inHeader
      if (inHeader) receive(whole)
    }
  }
}
