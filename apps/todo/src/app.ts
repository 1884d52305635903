import { root } from './root.js'

export default root
  .command(['new', 'add', 'a'], { desc: 'Add a task', load: () => import('./commands/new.js') })
  .command(['list', 'ls'], {
    desc: 'List tasks, projects or contexts',
    load: () => import('./commands/list.js'),
  })
  .command('edit', { desc: 'Change the text of a task', load: () => import('./commands/edit.js') })
  .command(['done', 'do'], { desc: 'Mark tasks as done', load: () => import('./commands/done.js') })
  .command('reopen', { desc: 'Mark done tasks as open', load: () => import('./commands/reopen.js') })
  .command(['pri', 'p'], { desc: 'Change the priority of tasks', load: () => import('./commands/pri.js') })
  .command(['rm', 'del'], { desc: 'Remove tasks', load: () => import('./commands/rm.js') })
  .command('archive', {
    desc: 'Move done tasks to the done file',
    load: () => import('./commands/archive.js'),
  })
  .command('undo', { desc: 'Take back the last change', load: () => import('./commands/undo.js') })
  .command('tidy', { desc: 'Archive, then list what is left', chain: ['archive', 'list'] }, (tidy) =>
    tidy.effect('write'),
  )
