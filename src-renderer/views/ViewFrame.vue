<script setup lang="ts">
import { Picture } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { useTemplateRef } from 'vue'
import { saveFile } from '../exchange/save-file'
import { t } from '../shell/text'
import { pictureOf } from './picture'
import './views.css'

/** A drawing under a row of tools, with the button that saves it as a picture. `titled` shows the name. */
const props = defineProps<{ name: string; titled?: boolean }>()

const view = useTemplateRef('view')

async function save(): Promise<void> {
  if (view.value)
    await saveFile(`${props.name}.png`, await pictureOf(view.value, props.titled ? props.name : undefined))
}
</script>

<template>
  <div class="frame">
    <div class="tools">
      <h3 v-if="titled" class="view-heading">{{ name }}</h3>
      <slot name="tools" />
      <ElButton
        :icon="Picture"
        :title="t('editor.picture')"
        :aria-label="t('editor.picture')"
        data-test="save-picture"
        @click="save"
      />
    </div>
    <div ref="view" class="view"><slot /></div>
  </div>
</template>

<style scoped>
:where(.frame) {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.tools {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 6px 10px 0 12px;
  font-size: 12px;
}
.tools > :deep(.el-radio-group) {
  flex: none;
}
.tools > h3 {
  margin: 0;
}
.tools > .el-button:last-child {
  margin-left: auto;
  padding: 5px;
}
.view {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
}
</style>
