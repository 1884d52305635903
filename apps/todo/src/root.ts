import { type CommandOf, type Context, gli } from 'gli-ts'
import { formats } from 'gli-ts/plugins'
import { checkFile } from './check-file.js'
import { type Colors, parseColors } from './colors.js'
import { parsePriority } from './todo-txt/priority.js'

/** What every command shares. It stands apart from the commands, so that they can take their types from it. */
export const root = gli('todo')
  .programDesc('Manage tasks in a todo.txt file')
  .version('1.2.0')
  .accept('priority', parsePriority)
  .flag(['f', 'filename'], {
    desc: 'Path to the todo file',
    type: 'path',
    argName: 'FILE',
    default: '~/.todo.txt',
  })
  .switch('force-tty', { desc: 'Colour the output even if it is no terminal', negatable: false })
  .switch('keep-numbers', { desc: 'Let no task change its number until archive' })
  .envPrefix('TODO')
  .config('.todo.yml', { merge: true, flag: true })
  .setting('colors', parseColors)
  // `-o` stays free, since it is common among the words of a task.
  .with(formats({ names: ['format'] }))
  .aliases()
  .completion()
  // With `archive --to` an agent could write to any file. It has `tidy`, which takes no path.
  .mcp({ only: ({ name }) => name !== 'archive' })
  .pre(checkFile)

export type TodoCommand = CommandOf<typeof root>

/** What code that serves several commands needs of their context. */
export type TodoContext = Context<
  unknown,
  { filename: string; forceTty: boolean },
  unknown,
  unknown[],
  { colors: Colors }
>
