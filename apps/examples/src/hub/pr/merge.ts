import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'
import { numbered } from '../shared.js'

export default (command: CommandOf<typeof root>) =>
  command
    .with(numbered)
    .effect('write')
    .confirm(async ({ use, args: [number] }) => {
      const checks = await (await use('repo')).checks(number)
      const failed = checks.find((check) => check.state === 'failed')
      return failed && `The check '${failed.name}' failed. Merge anyway?`
    })
    .result(async ({ use, args: [number] }) => (await use('repo')).pulls.setState(number, 'merged'), {
      print: (pull) => `Merged #${pull.number} into ${pull.base}`,
    })
