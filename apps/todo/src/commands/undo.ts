import { printable } from '../print.js'
import type { TodoCommand } from '../root.js'
import { undoLast } from '../storage/edit.js'

export default function undo(command: TodoCommand): void {
  command.effect('destructive').action(async ({ global, env, stdout }) => {
    stdout.write(`Undid ${printable(await undoLast(global.filename, env))}\n`)
  })
}
