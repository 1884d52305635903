import type { CommandOf } from 'gli-ts'
import type { root } from '../root.js'

export default (command: CommandOf<typeof root>) =>
  command
    .command(['list', 'ls'], { desc: 'List your repositories', load: () => import('./list.js') })
    .command('view', { desc: 'Show the repository', load: () => import('./view.js') })
    .command('create', { desc: 'Create a repository', load: () => import('./create.js') })
    .command('delete', { desc: 'Delete a repository', load: () => import('./delete.js') })
