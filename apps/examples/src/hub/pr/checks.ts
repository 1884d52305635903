import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'
import { numbered, state } from '../shared.js'

export default (command: CommandOf<typeof root>) =>
  command
    .with(numbered)
    .effect('read')
    .result(async ({ use, args: [number] }) => (await use('repo')).checks(number), {
      columns: { name: true, state, seconds: true, id: true },
    })
