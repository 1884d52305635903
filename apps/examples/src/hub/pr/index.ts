import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'

export default (command: CommandOf<typeof root>) =>
  command
    .command(['list', 'ls'], { desc: 'List pull requests', load: () => import('./list.js') })
    .command('view', { desc: 'Show a pull request', load: () => import('./view.js') })
    .command('checks', { desc: 'Show the checks of a pull request', load: () => import('./checks.js') })
    .command('create', { desc: 'Open a pull request', load: () => import('./create.js') })
    .command('merge', { desc: 'Merge a pull request', load: () => import('./merge.js') })
    .command('close', { desc: 'Close a pull request without merging', load: () => import('./close.js') })
