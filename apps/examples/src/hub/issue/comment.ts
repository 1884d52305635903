import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'
import { numbered } from '../shared.js'

export default (command: CommandOf<typeof root>) =>
  command
    .with(numbered)
    .arg('text', { desc: 'What to say', prompt: 'Your comment?' })
    .effect('write', { additive: true })
    .result(async ({ use, args: [number, text] }) => (await use('repo')).issues.comment(number, text), {
      print: (issue) => `Commented on #${issue.number}`,
    })
