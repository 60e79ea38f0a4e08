import { join } from 'node:path'
import { createProject } from '@main/store/project'
import { failureOf } from '@shared/failure'
import { kinds } from '@shared/kinds'
import { emptyContent } from '@shared/project/content'
import { scratchFolder } from './host'

export function calculation(id, changes = {}) {
  return { id, draft: { ...kinds.slabs.starter, title: id, ...changes } }
}

export function contentOf(...ids) {
  return { ...emptyContent, calculations: ids.map((id) => calculation(id)) }
}

/** A new project file in a folder of its own. */
export function scratchProject(content = contentOf('a', 'b')) {
  const folder = scratchFolder()
  const path = join(folder, 'Перрон №1.slab')
  return { folder, path, content, edition: createProject(path, content) }
}

/** The code of the message with which `work` is refused. */
export function refusalCode(work) {
  try {
    work()
  } catch (error) {
    return failureOf(error).problems[0].message.code
  }
  throw new Error('Nothing was refused')
}
