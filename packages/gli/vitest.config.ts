import { testConfig } from '../../scripts/test/config.mjs'

export default testConfig({ isolate: false, typecheck: { enabled: true, tsconfig: 'tsconfig.test.json' } })
