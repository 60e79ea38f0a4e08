const pointsPerMillimetre = 72 / 25.4
const namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'

/**
 * Typst draws a document as one tall SVG: a top-level group for each page, then the glyphs and clips that they share.
 * This gives each page an SVG of its own, with only the definitions that it uses.
 */
export function splitPages(svg: string, millimetres: [number, number]): string[] {
  const [width, height] = millimetres.map((size) => size * pointsPerMillimetre)
  const definitions = new Map(
    [...svg.matchAll(/<(symbol|clipPath) id="(\w+)".*?<\/\1>/gs)].map(([markup, , id]) => [id, markup]),
  )
  return [...svg.matchAll(/^ {4}<g[^>]*>(.*?)^ {4}<\/g>/gms)].map(([, page]) => {
    const ids = new Set([...page.matchAll(/(?:href="|url\()#(\w+)/g)].map(([, id]) => id))
    const used = [...ids].map((id) => definitions.get(id)).join('')
    return `<svg ${namespaces} viewBox="0 0 ${width} ${height}"><defs>${used}</defs>${page}</svg>`.replace(/\n\s*/g, '')
  })
}
