import { testConfig } from '../../scripts/test/config.mjs'

export default testConfig({
  // The build runs as it ships. Vite would rewrite the probe, whose source text a child process runs.
  server: { deps: { external: [/\/dist\//] } },
})
