import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'
import { numbered } from '../shared.js'

export default (command: CommandOf<typeof root>) =>
  command
    .with(numbered)
    .effect('write')
    .result(async ({ use, args: [number] }) => (await use('repo')).pulls.setState(number, 'closed'), {
      print: (pull) => `Closed #${pull.number}`,
    })
