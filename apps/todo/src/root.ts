import { type CommandOf, gli } from 'gli-ts'
import { parsePriority } from './todo-txt/priority.js'

/** What every command shares. It stands apart from the commands, so that they can take their types from it. */
export const root = gli('todo')
  .programDesc('Manage tasks in a todo.txt file')
  .version('1.0.0')
  .accept('priority', parsePriority)
  .flag(['f', 'filename'], {
    desc: 'Path to the todo file',
    type: 'path',
    argName: 'FILE',
    default: '~/.todo.txt',
  })
  .switch('force-tty', { desc: 'Colour the output even if it is no terminal', negatable: false })
  .envPrefix('TODO')
  .config('.todo.yml', { merge: true, flag: true })
  .completion()

export type TodoCommand = CommandOf<typeof root>
