import { testConfig } from '../../scripts/test/config.mjs'

export default testConfig({ typecheck: { enabled: true, tsconfig: 'tsconfig.test.json' } })
