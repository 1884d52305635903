import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'
import { drafted } from '../shared.js'

export default (command: CommandOf<typeof root>) =>
  command
    .with(drafted)
    .flag(['H', 'head'], { desc: 'The branch with the changes; asked for if missing', argName: 'branch' })
    .flag(['B', 'base'], { desc: 'The branch to merge into, if not the default one', argName: 'branch' })
    .example('hub pr create --head fix-fins --title "Straighten the fins"')
    .effect('write', { additive: true })
    .result(
      async ({ use, ask, options }) => {
        const repo = await use('repo')
        const { branches, defaultBranch } = await repo.get()
        const base = options.base ?? defaultBranch
        const others = branches.filter((branch) => branch !== base)
        const head = options.head ?? (await ask('Which branch (--head)?', { mustMatch: others }))
        return repo.pulls.create({
          title: options.title,
          body: options.body,
          labels: options.label,
          head,
          base,
        })
      },
      { print: (pull) => `Opened #${pull.number}, from ${pull.head} into ${pull.base}` },
    )
