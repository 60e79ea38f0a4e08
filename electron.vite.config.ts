import { existsSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { alias } from './aliases.config.ts'
import { webAssemblyKernels } from './assemblyscript.config.ts'

export default defineConfig({
  main: {
    plugins: webAssemblyKernels(),
    resolve: { alias },
    build: {
      reportCompressedSize: false,
      rolldownOptions: {
        input: {
          cli: 'src-main/hosts/cli/main.ts',
          worker: 'src-main/jobs/worker.ts',
          ...(existsSync('src-main/report/worker.ts') && { 'report-worker': 'src-main/report/worker.ts' }),
        },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue()],
    resolve: { alias },
    build: {
      minify: true,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
})
