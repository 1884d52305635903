import { defineConfig } from 'vitest/config'

// A long property run takes as long as it was asked to.
export default defineConfig({
  test: {
    testTimeout: process.env.PROPERTY_RUNS ? 0 : 60_000,
    typecheck: { enabled: true, tsconfig: 'tsconfig.test.json' },
  },
})
