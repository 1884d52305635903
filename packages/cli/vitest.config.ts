import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    testTimeout: 60_000,
    // The build runs as it ships. Vite would rewrite the probe, whose source text a child process runs.
    server: { deps: { external: [/\/dist\//] } },
  },
})
