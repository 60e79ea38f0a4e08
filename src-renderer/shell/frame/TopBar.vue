<script setup lang="ts">
import { QuestionFilled, RefreshLeft, RefreshRight } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { commands } from '../commands'
import { useProject } from '../project'
import { t } from '../text'
import ProjectMenu from './ProjectMenu.vue'
import SettingsSwitches from './SettingsSwitches.vue'

const project = useProject()
const isNamed = computed(() => project.file?.untitled === false)
const saveState = computed(() => {
  if (project.saver.state.failure) return 'unsaved'
  return project.saver.isSaved ? project.file && 'saved' : 'saving'
})
</script>

<template>
  <header class="top-bar shell-row">
    <ProjectMenu />
    <ElButton
      text
      :icon="RefreshLeft"
      :disabled="!project.history.canUndo"
      :title="t('shell.undoHint')"
      data-test="undo"
      @click="commands.undo"
    >
      {{ t('shell.undo') }}
    </ElButton>
    <ElButton
      text
      :icon="RefreshRight"
      :disabled="!project.history.canRedo"
      :title="t('shell.redoHint')"
      data-test="redo"
      @click="commands.redo"
    >
      {{ t('shell.redo') }}
    </ElButton>
    <div class="project shell-row">
      <h1 class="shell-clip" :title="isNamed ? project.file?.path : undefined" data-test="project-name">
        {{ project.name }}
      </h1>
      <span
        v-if="saveState"
        class="state"
        :class="saveState === 'unsaved' ? 'shell-fail' : 'muted'"
        data-test="save-state"
        :data-state="saveState"
      >
        {{ t(saveState === 'saved' && !isNamed ? 'shell.state.kept' : `shell.state.${saveState}`) }}
      </span>
    </div>
    <ElButton v-if="project.file && !isNamed" data-test="name-project" @click="commands.saveAs">
      {{ t('shell.saveAs') }}
    </ElButton>
    <SettingsSwitches />
    <ElButton text :icon="QuestionFilled" data-test="help" @click="commands.help">{{ t('shell.help') }}</ElButton>
  </header>
</template>

<style scoped>
.top-bar {
  flex: none;
  height: 36px;
  padding: 0 6px;
  gap: 4px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-panel);
}

.project {
  flex: 1;
  min-width: 0;
  margin-left: 8px;
  padding-left: 14px;
  border-left: 1px solid var(--border);
}

h1 {
  margin: 0;
  font-size: inherit;
  font-weight: 600;
}

.state {
  flex: none;
  font-size: 12px;
}
</style>
