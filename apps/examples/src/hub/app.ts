// The top level. A group, and each command in it, is imported only when a command line reaches it.
import { root } from './root.js'

const SETUP = `
Store your token in the system's keychain, or put it in HUB_TOKEN:

\`\`\`
hub secret set token
\`\`\`

A profile names the options for one server or project, and has a token of its own:

\`\`\`
hub config set --profile docs repo=acme/manual
hub secret set token --profile docs
hub pr list --profile docs
\`\`\`
`

export default root
  .command('pr', { desc: 'Work with pull requests', load: () => import('./pr/index.js') })
  .command('issue', { desc: 'Work with issues', load: () => import('./issue/index.js') })
  .command('repo', { desc: 'Work with repositories', load: () => import('./repo/index.js') })
  .command('whoami', { desc: 'Show whose token is in use', load: () => import('./whoami.js') })
  .command('setup', { desc: 'Tokens, servers and profiles', longDesc: SETUP })
  .example('hub pr list -R acme/rocket')
  .example('hub issue list -o csv --fields number,title,author.login', { desc: 'Export the open issues' })
