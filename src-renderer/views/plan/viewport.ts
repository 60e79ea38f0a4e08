import { computed, shallowRef, type Ref } from 'vue'
import type { Point, Rectangle } from '@shared/geometry/shapes'
import type { Size } from '../element-size'

/** Room for the axes, the legend and the foot, in pixels. */
const margins = { left: 52, right: 100, top: 30, bottom: 60 }
const padding = 22
const zoomLimits = { least: 0.2, most: 500 }

interface Camera {
  centre: Point
  /** Pixels per metre. */
  scale: number
}

/** Maps metres, with y up, to the pixels of a drawing. It fits `extent` until the user zooms or pans. */
export interface Viewport {
  /** The pixels that the plan takes. */
  frame: Readonly<Ref<{ x: number; y: number } & Size>>
  scale: Readonly<Ref<number>>
  visible: Readonly<Ref<Rectangle>>
  transform: Readonly<Ref<string>>
  toPixels(point: Point): Point
  toMetres(pixel: Point): Point
  pan(pixels: Point): void
  zoom(factor: number, about?: Point): void
  fit(): void
}

export function useViewport(size: Readonly<Ref<Size>>, extent: () => Rectangle): Viewport {
  const frame = computed(() => ({
    x: margins.left,
    y: margins.top,
    width: Math.max(3 * padding, size.value.width - margins.left - margins.right),
    height: Math.max(3 * padding, size.value.height - margins.top - margins.bottom),
  }))
  const middle = computed(() => ({
    x: frame.value.x + frame.value.width / 2,
    y: frame.value.y + frame.value.height / 2,
  }))
  const fitted = computed((): Camera => {
    const { x, y } = extent()
    const fitting = (pixels: number, metres: number): number => (pixels - 2 * padding) / Math.max(metres, 1e-3)
    const scale = Math.min(fitting(frame.value.width, x[1] - x[0]), fitting(frame.value.height, y[1] - y[0]))
    return { centre: { x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2 }, scale }
  })
  const chosen = shallowRef<Camera>()
  const camera = computed(() => chosen.value ?? fitted.value)
  const scale = computed(() => camera.value.scale)

  function toPixels({ x, y }: Point): Point {
    const { centre } = camera.value
    return { x: middle.value.x + (x - centre.x) * scale.value, y: middle.value.y - (y - centre.y) * scale.value }
  }

  function toMetres({ x, y }: Point): Point {
    const { centre } = camera.value
    return { x: centre.x + (x - middle.value.x) / scale.value, y: centre.y - (y - middle.value.y) / scale.value }
  }

  function pan({ x, y }: Point): void {
    chosen.value = { centre: toMetres({ x: middle.value.x - x, y: middle.value.y - y }), scale: scale.value }
  }

  function zoom(factor: number, about = middle.value): void {
    const centre = toMetres(about)
    const times = Math.min(Math.max((scale.value * factor) / fitted.value.scale, zoomLimits.least), zoomLimits.most)
    chosen.value = { centre, scale: times * fitted.value.scale }
    pan({ x: about.x - middle.value.x, y: about.y - middle.value.y })
  }

  const visible = computed((): Rectangle => {
    const { x, y, width, height } = frame.value
    const [low, high] = [toMetres({ x, y: y + height }), toMetres({ x: x + width, y })]
    return { x: [low.x, high.x], y: [low.y, high.y] }
  })
  const transform = computed(() => {
    const origin = toPixels({ x: 0, y: 0 })
    return `matrix(${scale.value} 0 0 ${-scale.value} ${origin.x} ${origin.y})`
  })
  return { frame, scale, visible, transform, toPixels, toMetres, pan, zoom, fit: () => (chosen.value = undefined) }
}
