const pixelsPerPoint = 2
const titleHeight = 30
const inherited = ['fill', 'fill-opacity', 'fill-rule', 'stroke', 'stroke-width', 'stroke-opacity', 'stroke-dasharray']
const styles = [...inherited, 'stroke-linecap', 'stroke-linejoin', 'paint-order', 'vector-effect', 'opacity', 'display']
const fonts = ['font-family', 'font-size', 'font-weight', 'text-anchor', 'dominant-baseline']

/** An image is out of reach of the page's style sheets, so each element takes its computed style along. */
async function imageOf(svg: SVGSVGElement): Promise<HTMLImageElement> {
  const copy = svg.cloneNode(true) as SVGSVGElement
  const originals = [svg, ...svg.querySelectorAll('*')]
  ;[copy, ...copy.querySelectorAll('*')].forEach((element, index) => {
    const computed = getComputedStyle(originals[index])
    for (const name of [...styles, ...fonts])
      (element as SVGElement).style.setProperty(name, computed.getPropertyValue(name))
  })
  copy.setAttribute('width', String(svg.clientWidth))
  copy.setAttribute('height', String(svg.clientHeight))
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`
  await image.decode()
  return image
}

/** The canvases and drawings inside `view` as one PNG, under `title` if there is one. */
export async function pictureOf(view: HTMLElement, title?: string): Promise<Uint8Array> {
  const frame = view.getBoundingClientRect()
  const top = title ? titleHeight : 0
  const canvas = new OffscreenCanvas(frame.width * pixelsPerPoint, (frame.height + top) * pixelsPerPoint)
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D
  const page = getComputedStyle(document.body)
  context.fillStyle = page.backgroundColor
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.scale(pixelsPerPoint, pixelsPerPoint)
  context.fillStyle = page.color
  context.font = `600 13px ${page.fontFamily}`
  if (title) context.fillText(title, 12, 20)
  for (const layer of view.querySelectorAll<HTMLCanvasElement | SVGSVGElement>(
    'canvas, svg:not(button svg, svg svg)',
  )) {
    const { left, y, width, height } = layer.getBoundingClientRect()
    const image = layer instanceof HTMLCanvasElement ? layer : await imageOf(layer)
    // A stale result is as faint in the picture as in the window.
    context.globalAlpha = Number(getComputedStyle(layer.closest('.from-result') ?? layer).opacity)
    context.drawImage(image, left - frame.left, y - frame.top + top, width, height)
  }
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())
}
