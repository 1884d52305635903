import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'

export default (command: CommandOf<typeof root>) =>
  command
    .arg('name', { desc: 'Its owner and name' })
    .effect('destructive')
    .confirm(({ args: [name] }) => `Delete ${name}, with its issues and pull requests?`)
    .result(async ({ use, args: [name] }) => (await use('hub')).repo(name).delete(), {
      print: (repo) => `Deleted ${repo.name}`,
    })
