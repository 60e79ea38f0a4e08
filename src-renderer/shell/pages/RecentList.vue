<script setup lang="ts">
import { Close } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { watch } from 'vue'
import { openProject } from '../files'
import { useProject } from '../project'
import { forgetRecent, recentName, recentProjects, refreshRecent } from '../recent'
import { momentText, t } from '../text'

const project = useProject()
watch(() => project.file?.path, refreshRecent, { immediate: true })
</script>

<template>
  <ul v-if="recentProjects.length">
    <li v-for="recent in recentProjects" :key="recent.path" class="shell-row">
      <button
        class="shell-plain"
        :title="recent.untitled ? recentName(recent) : recent.path"
        data-test="recent"
        @click="openProject(recent.path)"
      >
        <span class="name shell-clip">{{ recentName(recent) }}</span>
        <span class="muted shell-clip"
          >{{ momentText(recent.used) }}{{ recent.untitled ? '' : ` · ${recent.path}` }}</span
        >
      </button>
      <ElButton
        text
        :icon="Close"
        :title="t(recent.untitled ? 'shell.delete' : 'start.forget')"
        :aria-label="t(recent.untitled ? 'shell.delete' : 'start.forget')"
        @click="forgetRecent(recent)"
      />
    </li>
  </ul>
  <p v-else class="muted">{{ t('start.noRecent') }}</p>
</template>

<style scoped>
ul {
  margin: 8px 0 0;
  padding: 0;
}

li {
  border-top: 1px solid var(--border);
}

li:hover {
  background: var(--surface-panel);
}

.shell-plain {
  display: grid;
  flex: 1;
  min-width: 0;
  padding: 6px;
  font-size: 12px;
}

.name {
  color: var(--accent);
  font-size: 13px;
}
</style>
