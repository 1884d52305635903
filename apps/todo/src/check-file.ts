import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Context } from 'gli-ts'
import { refuseDevice } from './storage/devices.js'
import { isScript } from './storage/scripts.js'
import { hasTodoName } from './todo-txt/file-name.js'

/** The app's own options are all that is known here, since the app's type depends on this hook. */
type Line = Context<unknown, { filename: string }>

/** Names a todo file that may not be the one meant, as after a typo, or a `-f` among the words of a task. */
export async function checkFile({ global: { filename }, source, stderr }: Line): Promise<void> {
  // A pipe is for a line such as `todo -f <(sort a b) list`. One that a config file names would hang every run.
  refuseDevice(filename, { allowPipe: source('filename').kind !== 'config' })
  const doubt = await doubtOf(filename, source('filename').kind)
  if (doubt) stderr.write(`warning: ${filename} ${doubt}\n`)
}

async function doubtOf(file: string, source: string): Promise<string | undefined> {
  if (!existsSync(file)) {
    if (source !== 'default') return 'does not exist yet'
    const usual = ['todo.txt', '.todo/todo.txt'].find((name) => existsSync(join(dirname(file), name)))
    return (
      usual &&
      `does not exist yet, but ~/${usual} does; to use that, run: todo config set filename=~/${usual}`
    )
  }
  // A pipe can be read only once.
  if (!statSync(file).isFile()) return undefined
  // A typed name may be a clone's link to any file, or the script that starts this program.
  const real = source === 'argv' ? realpathSync(file) : file
  if (source === 'argv' && isScript(real)) return 'does not look like a todo file'
  if (hasTodoName(real)) return undefined
  const { readTasks } = await import('./storage/read.js')
  const { lookLikeTasks } = await import('./todo-txt/files.js')
  const entries = readTasks(file)
  const isPlausible = entries.length > 0 ? lookLikeTasks(entries) : source !== 'argv'
  return isPlausible ? undefined : 'does not look like a todo file'
}
