// The Vitest settings that every package and app shares.
import { fileURLToPath } from 'node:url'

/**
 * @param {import('vitest/config').TestUserConfig} own The settings in which a folder differs.
 * @returns {import('vitest/config').ViteUserConfig}
 */
export function testConfig({ testTimeout = 60_000, ...own } = {}) {
  return {
    test: {
      // A long property run takes as long as it was asked to.
      testTimeout: process.env.PROPERTY_RUNS ? 0 : testTimeout,
      setupFiles: [fileURLToPath(new URL('environment.mjs', import.meta.url))],
      ...own,
    },
  }
}
