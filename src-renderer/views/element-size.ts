import { onBeforeUnmount, onMounted, shallowRef, type Ref } from 'vue'

export interface Size {
  width: number
  height: number
}

/** Zero until the element is laid out. */
export function useElementSize(element: Readonly<Ref<Element | null>>): Readonly<Ref<Size>> {
  const size = shallowRef({ width: 0, height: 0 })
  const observer = new ResizeObserver(([{ contentRect }]) => {
    size.value = { width: contentRect.width, height: contentRect.height }
  })
  onMounted(() => element.value && observer.observe(element.value))
  onBeforeUnmount(() => observer.disconnect())
  return size
}
