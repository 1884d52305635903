import { testConfig } from '../../scripts/test/config.mjs'

export default testConfig()
