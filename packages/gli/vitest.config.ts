import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // A long property run takes as long as it was asked to.
    testTimeout: process.env.PROPERTY_RUNS ? 0 : 60_000,
    isolate: false,
    typecheck: { enabled: true, tsconfig: 'tsconfig.test.json' },
  },
})
