import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'
import { drafted } from '../shared.js'

export default (command: CommandOf<typeof root>) =>
  command
    .with(drafted)
    .effect('write', { additive: true })
    .result(
      async ({ use, options: { title, body, label } }) =>
        (await use('repo')).issues.create({ title, body, labels: label }),
      { print: (issue) => `Opened #${issue.number}` },
    )
