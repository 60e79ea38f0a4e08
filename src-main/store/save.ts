import type { Changes } from '@shared/project/changes'
import { readEdition, writeChanges } from './content'
import { writing } from './database'
import { fileRefusal } from './failures'

/** Saves changes made to `edition`, unless someone else has saved since. Returns the new edition. */
export function saveChanges(path: string, edition: string, changes: Changes): string {
  return writing(path, (database) => {
    if (readEdition(database) !== edition) throw fileRefusal('changedElsewhere', path)
    return writeChanges(database, changes)
  })
}
