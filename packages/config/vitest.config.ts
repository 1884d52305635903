import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { testTimeout: process.env.PROPERTY_RUNS ? 3_600_000 : 120_000, typecheck: { enabled: true } },
})
