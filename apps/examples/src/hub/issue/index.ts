import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'

export default (command: CommandOf<typeof root>) =>
  command
    .command(['list', 'ls'], { desc: 'List issues', load: () => import('./list.js') })
    .command('view', { desc: 'Show an issue', load: () => import('./view.js') })
    .command('create', { desc: 'Open an issue', load: () => import('./create.js') })
    .command('comment', { desc: 'Comment on an issue', load: () => import('./comment.js') })
    .command('close', { desc: 'Close an issue', load: () => import('./close.js') })
