import { shallowRef } from 'vue'
import type { RecentProject } from '@shared/api/project'
import { backend } from '../backend'
import { answerOf, confirmed } from './notify'
import { projectName, useProject } from './project'
import { t } from './text'

/** The latest first, without the open project and its rescue copy. */
export const recentProjects = shallowRef<RecentProject[]>([])

export async function refreshRecent(): Promise<void> {
  const all = (await answerOf(backend.call('project.recent', null))) ?? []
  const { file, rescue } = useProject().saver.state
  recentProjects.value = all.filter(({ path }) => path !== file?.path && path !== rescue?.path)
}

export function recentName({ path, untitled, description }: RecentProject): string {
  if (!untitled) return projectName(path)
  return description ? t('shell.untitledWith', { description }) : t('shell.untitled')
}

export async function forgetRecent(recent: RecentProject): Promise<void> {
  const question = t('start.deleteQuestion', { name: recentName(recent) })
  if (recent.untitled && !(await confirmed(question, t('shell.delete')))) return
  await answerOf(backend.call('project.forget', { path: recent.path }))
  await refreshRecent()
}
