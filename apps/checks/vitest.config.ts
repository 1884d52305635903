import { testConfig } from '../../scripts/test/config.mjs'

export default testConfig({ testTimeout: 900_000, hookTimeout: 900_000 })
