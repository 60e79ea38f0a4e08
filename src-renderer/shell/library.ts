import { badInput } from '@shared/failure'
import { message } from '@shared/i18n/message'
import type { LibraryEntry, Shelf } from '@shared/project/content'
import { freeName } from './free-name'
import { notifyDone, notifyFailure } from './notify'
import { useProject } from './project'
import { t } from './text'

export function entryName({ name }: LibraryEntry): string {
  return typeof name === 'string' ? name : ''
}

function setShelf(shelf: Shelf, entries: LibraryEntry[]): void {
  const project = useProject()
  project.edit({ library: { ...project.content.library, [shelf]: entries } })
}

/** An entry of the same name is replaced. */
export function keepEntry(shelf: Shelf, entry: LibraryEntry): void {
  const entries = useProject().content.library[shelf]
  const index = entries.map(entryName).indexOf(entryName(entry))
  setShelf(shelf, index < 0 ? [...entries, entry] : entries.with(index, entry))
  notifyDone(t('library.kept', { name: entryName(entry) }))
}

export function removeEntry(shelf: Shelf, index: number): void {
  setShelf(shelf, useProject().content.library[shelf].toSpliced(index, 1))
}

export function duplicateEntry(shelf: Shelf, index: number): void {
  const entries = useProject().content.library[shelf]
  const name = freeName(entryName(entries[index]), entries.map(entryName))
  setShelf(shelf, entries.toSpliced(index + 1, 0, { ...entries[index], name }))
}

export function renameEntry(shelf: Shelf, index: number, typed: string): void {
  const entries = useProject().content.library[shelf]
  const name = typed.trim()
  if (!name || name === entryName(entries[index])) return
  if (entries.map(entryName).includes(name)) notifyFailure(badInput(message('library.nameTaken', { name })).failure)
  else setShelf(shelf, entries.with(index, { ...entries[index], name }))
}

/** Adds the entries of another project whose names are not yet in this one. */
export function borrowEntries(other: Record<Shelf, LibraryEntry[]>): void {
  const project = useProject()
  const { library } = project.content
  const missing = (shelf: Shelf): LibraryEntry[] =>
    other[shelf].filter((entry) => !library[shelf].map(entryName).includes(entryName(entry)))
  const [vehicles, materials] = [missing('vehicles'), missing('materials')]
  const count = vehicles.length + materials.length
  if (count) {
    project.edit({
      library: { vehicles: [...library.vehicles, ...vehicles], materials: [...library.materials, ...materials] },
    })
  }
  notifyDone(t('library.borrowed', { count }))
}
