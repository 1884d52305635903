import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'
import { author, labelled, limited, state } from '../shared.js'

export default (command: CommandOf<typeof root>) =>
  command
    .flag(['s', 'state'], {
      desc: 'In this state',
      mustMatch: ['open', 'closed', 'merged', 'all'],
      ignoreCase: true,
      default: 'open',
    })
    .with(labelled)
    .with(limited)
    .example('hub pr list --state all --label bug,urgent')
    .effect('read')
    .result(
      async ({ use, options }) => {
        const repo = await use('repo')
        return repo.pulls.list({ state: options.state, labels: options.label, limit: options.limit })
      },
      { columns: { number: true, title: true, state, author, branch: (pull) => pull.head } },
    )
