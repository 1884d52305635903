import { testConfig } from '../../scripts/test/config.mjs'

export default testConfig({ testTimeout: 600_000, hookTimeout: 600_000 })
