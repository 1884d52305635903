import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // A long property run takes as long as it was asked to.
    testTimeout: process.env.PROPERTY_RUNS ? 0 : 120_000,
    // The slow tests wait for other processes, so even two cores have room for two workers.
    maxWorkers: '100%',
    typecheck: { enabled: true, tsconfig: 'tsconfig.test.json' },
  },
})
