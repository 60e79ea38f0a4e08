<script setup lang="ts">
import { ElButton, ElConfigProvider } from 'element-plus'
import english from 'element-plus/es/locale/lang/en'
import russian from 'element-plus/es/locale/lang/ru'
import { shallowRef, type Component } from 'vue'
import { examples, exampleText } from '@shared/examples'
import { kindNames, kinds } from '@shared/kinds'
import type { Draft } from '@shared/kinds/definition'
import { useSettings } from './shell/settings'
import { t } from './shell/text'

const [editor] = Object.values(
  import.meta.glob<Component>('./editor/CalculationEditor.vue', { eager: true, import: 'default' }),
)
const settings = useSettings()
const draft = shallowRef<Draft>()
</script>

<template>
  <ElConfigProvider size="small" :locale="settings.language === 'ru' ? russian : english">
    <main v-if="draft" style="display: flex; height: 100%; padding: 40px 0 0 220px">
      <component :is="editor" calculation-id="first" :draft="draft" style="flex: 1" @edit="draft = $event" />
    </main>
    <main v-else>
      <ElButton v-for="kind in kindNames" :key="kind" :data-test="`new-${kind}`" @click="draft = kinds[kind].starter">
        {{ t(`kind.${kind}`) }}
      </ElButton>
      <ElButton v-for="(example, name) in examples" :key="name" :data-test="`example-${name}`" @click="draft = example">
        {{ exampleText(name, 'title', settings.language) }}
      </ElButton>
    </main>
  </ElConfigProvider>
</template>
