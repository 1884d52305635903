import { testConfig } from '../../scripts/test/config.mjs'

export default testConfig({
  testTimeout: 120_000,
  // The slow tests wait for other processes, so even two cores have room for two workers.
  maxWorkers: '100%',
  typecheck: { enabled: true, tsconfig: 'tsconfig.test.json' },
})
