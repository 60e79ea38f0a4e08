import { computed, ref, shallowRef, type Ref } from 'vue'
import { nearestSample, sampleAt, type Line } from '@shared/drawing/sampling'
import { overlaps, pointRectangle, type Interval, type Point, type Rectangle } from '@shared/geometry/shapes'
import type { FieldMap } from '@shared/presentation/presentation'
import type { Scene } from '@shared/presentation/scene'
import { newGesture, useForm } from '../../fields/form'
import { weakRegion } from '../../fields/groups/new-items'
import { isLoad, itemAt, itemsOf, moveOf, tidy, type PlanItem } from './plan-items'
import { snappedShift } from './snapping'
import type { Viewport } from './viewport'

export type Tool = 'move' | 'zones' | 'lenses' | 'section'

interface Surroundings {
  plan: { scene: Scene; map?: FieldMap; line?: Line }
  viewport: Viewport
  tool: Ref<Tool>
  drawLine(line: Line): void
}

/** What one press of the pointer does as it moves and is let go. Points are in metres. */
interface Gesture {
  move(point: Point, event: PointerEvent): void
  end?(moved: boolean): void
}

export interface PlanGestures {
  items: Readonly<Ref<PlanItem[]>>
  selectedId: Ref<string | undefined>
  hovered: Readonly<Ref<PlanItem | undefined>>
  pointer: Ref<Point | undefined>
  guides: Readonly<Ref<Partial<Point>>>
  /** The region being drawn. */
  sketch: Readonly<Ref<Rectangle | undefined>>
  /** Inputs are being dragged. */
  dragging: Readonly<Ref<boolean>>
  press(event: PointerEvent): void
  move(event: PointerEvent): void
  release(): void
}

const reachPixels = 6
const leastDragPixels = 3

export function pixelOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top } = (currentTarget as Element).getBoundingClientRect()
  return { x: clientX - left, y: clientY - top }
}

export function usePlanGestures({ plan, viewport, tool, drawLine }: Surroundings): PlanGestures {
  const form = useForm()
  const items = computed(() => itemsOf(plan.scene, form))
  const selectedId = ref<string>()
  const pointer = shallowRef<Point>()
  const guides = shallowRef<Partial<Point>>({})
  const sketch = shallowRef<Rectangle>()
  const dragging = ref(false)
  const reach = computed(() => reachPixels / viewport.scale.value)
  const hovered = computed(() =>
    pointer.value && tool.value === 'move' && !plan.map?.pick
      ? itemAt(items.value, pointer.value, reach.value)
      : undefined,
  )
  let pressed: { gesture: Gesture; pixel: Point; moved: boolean } | undefined

  function snappedPoint(point: Point, event: PointerEvent): Point {
    const origin = { x: 0, y: 0 }
    const move = { parts: [pointRectangle(origin)], origin, confined: false }
    const snapped = snappedShift(move, plan.scene, point, viewport.scale.value, !event.altKey)
    guides.value = snapped.guides
    return { x: tidy(snapped.shift.x), y: tidy(snapped.shift.y) }
  }

  function dragItem(item: PlanItem, start: Point, together: boolean): Gesture {
    const others = together && isLoad(item) ? items.value.filter((each) => each !== item && isLoad(each)) : []
    const move = moveOf([item, ...others], form)
    const name = newGesture()
    return {
      move(point, event) {
        const wanted = { x: point.x - start.x, y: point.y - start.y }
        const snapped = snappedShift(move, plan.scene, wanted, viewport.scale.value, !event.altKey)
        dragging.value = true
        guides.value = snapped.guides
        form.apply(move.edits(snapped.shift), name)
      },
    }
  }

  function drawRegion(list: 'zones' | 'lenses', corner: Point): Gesture {
    return {
      move(point, event) {
        const other = snappedPoint(point, event)
        const span = (axis: 'x' | 'y'): Interval => [
          Math.min(corner[axis], other[axis]),
          Math.max(corner[axis], other[axis]),
        ]
        sketch.value = { x: span('x'), y: span('y') }
      },
      end() {
        const region = sketch.value
        if (!region || region.x[0] === region.x[1] || region.y[0] === region.y[1]) return
        if (!overlaps(region, plan.scene.extent)) return
        const index = form.items(['ground', list]).length
        form.append(['ground', list], weakRegion(form, region))
        form.revealed.value = ['ground', list, index, 'modulus']
        tool.value = 'move'
      },
    }
  }

  /** A line within a few pixels of an axis is laid along it. */
  function drawSection(fixed: Point, reversed = false): Gesture {
    return {
      move(point, event) {
        const free = snappedPoint(point, event)
        const level = (['y', 'x'] as const).find((axis) => Math.abs(free[axis] - fixed[axis]) < 2 * reach.value)
        if (level && !event.altKey) free[level] = fixed[level]
        if (free.x !== fixed.x || free.y !== fixed.y) drawLine(reversed ? [free, fixed] : [fixed, free])
      },
      end: (moved) => moved && (tool.value = 'move'),
    }
  }

  function pick(point: Point): void {
    const { map } = plan
    if (!map?.pick || sampleAt(map.patches, map.field, point) === undefined) return
    const [{ x, y }] = map.patches
    form.apply(map.pick(nearestSample(x, point.x), nearestSample(y, point.y)))
  }

  function panOrPick(start: Point, picks: boolean): Gesture {
    return {
      move(point) {
        const [from, to] = [start, point].map(viewport.toPixels)
        viewport.pan({ x: to.x - from.x, y: to.y - from.y })
      },
      end: (moved) => picks && !moved && pick(start),
    }
  }

  function gestureAt(point: Point, event: PointerEvent): Gesture {
    if (event.button === 1) return panOrPick(point, false)
    if (tool.value === 'section') return drawSection(snappedPoint(point, event))
    if (tool.value !== 'move') return drawRegion(tool.value, snappedPoint(point, event))
    const { line } = plan
    const end = line?.findIndex(({ x, y }) => Math.hypot(x - point.x, y - point.y) <= reach.value) ?? -1
    const item = hovered.value
    selectedId.value = item?.id
    if (line && end >= 0 && (!item || item.type === 'region')) return drawSection(line[1 - end], end === 0)
    return item ? dragItem(item, point, event.shiftKey) : panOrPick(point, true)
  }

  function press(event: PointerEvent): void {
    if (event.button > 1) return
    const pixel = pixelOf(event)
    pointer.value = viewport.toMetres(pixel)
    pressed = { gesture: gestureAt(pointer.value, event), pixel, moved: false }
    ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  }

  function move(event: PointerEvent): void {
    const pixel = pixelOf(event)
    pointer.value = viewport.toMetres(pixel)
    if (!pressed) return
    pressed.moved ||= Math.hypot(pixel.x - pressed.pixel.x, pixel.y - pressed.pixel.y) >= leastDragPixels
    if (pressed.moved) pressed.gesture.move(pointer.value, event)
  }

  function release(): void {
    pressed?.gesture.end?.(pressed.moved)
    pressed = sketch.value = undefined
    guides.value = {}
    dragging.value = false
  }

  return { items, selectedId, hovered, pointer, guides, sketch, dragging, press, move, release }
}
