import { root } from './root.js'

export default root
  .command(['new', 'add'], { desc: 'Add a task', load: () => import('./commands/new.js') })
  .command(['list', 'ls'], {
    desc: 'List tasks, projects or contexts',
    load: () => import('./commands/list.js'),
  })
  .command('done', { desc: 'Mark tasks as done', load: () => import('./commands/done.js') })
  .command('pri', { desc: 'Change the priority of tasks', load: () => import('./commands/pri.js') })
  .command('rm', { desc: 'Remove tasks', load: () => import('./commands/rm.js') })
  .command('archive', {
    desc: 'Move done tasks to the done file',
    load: () => import('./commands/archive.js'),
  })
  .command('tidy', { desc: 'Archive, then list what is left', chain: ['archive', 'list'] })
