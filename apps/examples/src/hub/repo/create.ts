import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'

export default (command: CommandOf<typeof root>) =>
  command
    .arg('name', { desc: 'Its owner and name, as in acme/rocket', mustMatch: /[\w-]+\/[\w.-]+/ })
    .flag(['d', 'description'], { desc: 'What it is for', argName: 'text', default: '' })
    .switch('private', { desc: 'Hide it from others' })
    .effect('write', { additive: true })
    .result(
      async ({ use, args: [name], options }) =>
        (await use('hub')).createRepo({ name, description: options.description, isPrivate: options.private }),
      { print: (repo) => `Created ${repo.name}` },
    )
