<script setup lang="ts">
import { ElButton } from 'element-plus'
import { examples, exampleText } from '@shared/examples'
import { kindNames } from '@shared/kinds'
import { addExample, addStarter, starterName, starters } from '../calculations'
import { chooseAndOpenProject, importCase } from '../files'
import { useSettings } from '../settings'
import { t } from '../text'
import RecentList from './RecentList.vue'
import StarterIcon from './StarterIcon.vue'

const settings = useSettings()
const worked = kindNames.flatMap((kind) =>
  Object.keys(examples)
    .filter((name) => examples[name].kind === kind)
    .map((name) => ({ name, kind })),
)
</script>

<template>
  <div class="shell-page">
    <h1>{{ t('shell.product') }}</h1>
    <p>{{ t('start.lead') }}</p>
    <h2>{{ t('start.new') }}</h2>
    <div class="kinds">
      <button
        v-for="starter in starters"
        :key="starter"
        class="shell-plain"
        :data-test="`new-${starter}`"
        @click="addStarter(starter)"
      >
        <StarterIcon :starter />
        <strong>{{ starterName(starter) }}</strong>
        <span class="muted">{{ t(`start.kind.${starter}`) }}</span>
      </button>
    </div>
    <div class="columns">
      <section>
        <h2>{{ t('start.examples') }}</h2>
        <div class="examples">
          <button
            v-for="{ name, kind } in worked"
            :key="name"
            class="shell-plain"
            :data-test="`example-${name}`"
            @click="addExample(name)"
          >
            <span class="title">{{ exampleText(name, 'title', settings.language) }}</span>
            <span class="muted">{{ t(`kind.${kind}`) }}</span>
            <span class="summary muted">{{ exampleText(name, 'summary', settings.language) }}</span>
          </button>
        </div>
      </section>
      <section>
        <h2>{{ t('start.recent') }}</h2>
        <div class="shell-row">
          <ElButton data-test="open-project" @click="chooseAndOpenProject">{{ t('shell.open') }}</ElButton>
          <ElButton data-test="import-case" @click="importCase">{{ t('shell.importCase') }}</ElButton>
        </div>
        <RecentList />
      </section>
    </div>
  </div>
</template>

<style scoped>
.kinds {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 10px;
  max-width: 1400px;
}

.kinds button {
  display: grid;
  grid-template: auto 1fr / auto 1fr;
  gap: 2px 10px;
  padding: 10px;
  border: 1px solid var(--border);
  border-radius: 4px;
}

.kinds button:hover {
  border-color: var(--accent);
}

.kinds svg {
  grid-row: 1 / 3;
}

strong {
  font-weight: 600;
}

span.muted {
  font-size: 12px;
}

.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 330px;
  gap: 28px;
  max-width: 1400px;
}

.examples button {
  display: grid;
  grid-template-columns: 1fr auto;
  column-gap: 12px;
  width: 100%;
  padding: 6px;
  border-top: 1px solid var(--border);
}

.examples button:hover,
.kinds button:hover {
  background: var(--surface-panel);
}

.title {
  color: var(--accent);
}

.summary {
  grid-column: 1 / -1;
}
</style>
