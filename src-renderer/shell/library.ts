import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

interface LibraryItem {
  id: string
  type: 'vehicle' | 'material'
  name: string
  data: Record<string, unknown>
}

/** The user's own vehicles and materials. */
export const useLibrary = defineStore('library', () => {
  const items = shallowRef<LibraryItem[]>([])
  const vehicles = computed(() => items.value.filter(({ type }) => type === 'vehicle'))
  const materials = computed(() => items.value.filter(({ type }) => type === 'material'))

  function add(type: LibraryItem['type'], name: string, data: LibraryItem['data']): void {
    items.value = [...items.value, { id: crypto.randomUUID(), type, name, data }]
  }

  return { vehicles, materials, add }
})
