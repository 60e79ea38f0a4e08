import { inject, type InjectionKey } from 'vue'
import type { LibraryEntry, Shelf } from '@shared/project/content'

/** The user's own vehicles and materials, which the project keeps. */
interface UserLibrary {
  entries(shelf: Shelf): LibraryEntry[]
  keep(shelf: Shelf, entry: LibraryEntry): void
}

export const userLibraryKey: InjectionKey<UserLibrary> = Symbol('user library')

export function useUserLibrary(): UserLibrary {
  const library = inject(userLibraryKey)
  if (!library) throw new Error('The library is known only inside a calculation editor')
  return library
}
