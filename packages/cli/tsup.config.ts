import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/app.ts', 'src/bin.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
})
