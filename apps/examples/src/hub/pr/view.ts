import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'
import { numbered, page } from '../shared.js'

export default (command: CommandOf<typeof root>) =>
  command
    .with(numbered)
    .effect('read')
    .result(async ({ use, args: [number] }) => (await use('repo')).pulls.get(number), { print: page })
