import { defineConfig } from 'tsup'

// Without splitting, each measured program is one file that imports nothing but its framework.
export default defineConfig({
  entry: ['src/{bin,probe}.ts', 'src/{suites,growth}/*.ts', '!**/*.d.ts'],
  format: 'esm',
  target: 'node20',
  splitting: false,
  clean: true,
})
