// What the name and the lines of a file say about it.
import { join, parse } from 'node:path'
import { fieldsOf, tagsOf } from './task.js'
import type { Entry } from './todo-list.js'

/** `.todo.txt` gives `.done.txt`, and `todoist.txt` gives `todoist.done.txt`. */
export function doneFileOf(todoFile: string, exists: (file: string) => boolean): string {
  const { dir, name, ext } = parse(todoFile)
  const replaced = (part: string | RegExp): string => {
    const done = name.replace(part, 'done')
    return join(dir, (done === name ? `${name}.done` : done) + ext)
  }
  // Version 1.0 also replaced it inside a word, and the archives that it made stay in use.
  return exists(replaced('todo')) ? replaced('todo') : replaced(/(?<!\p{L})todo(?!\p{L})/u)
}

/**
 * Any text is a valid list, so this asks whether half the lines have one of the format's marks. Projects and contexts
 * are the weakest sign: a script has `set +x`, and a crontab `@reboot`.
 */
export function lookLikeTasks(entries: readonly Entry[], { countTags = true } = {}): boolean {
  const marked = entries.filter(({ task }) => {
    // A log's lines start with a date too.
    const isDated = task.created && !/^\d\d:\d\d:\d\d/.test(task.text)
    const isTagged = countTags && tagsOf(task, '+').length + tagsOf(task, '@').length > 0
    return task.done || task.priority || isDated || isTagged || fieldsOf(task).due
  })
  return 2 * marked.length >= entries.length
}
