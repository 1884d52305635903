import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'

export default (command: CommandOf<typeof root>) =>
  command.effect('read').result(async ({ use }) => (await use('repo')).get())
