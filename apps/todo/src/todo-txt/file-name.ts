import { basename } from 'node:path'

/** `todoist.txt` and `mytasks`, but not `mastodon.txt`, `Taskfile` or `todo.sh`. */
export function hasTodoName(file: string): boolean {
  return /(?<![a-z])(todo|done|task)[^.]*\.txt$|(todo|done|task)s?(\.txt)?$/i.test(basename(file))
}
