import { exitNow } from 'gli-ts'
import { checkedInterface } from '../diff/interface-shape.js'
import { breakingChanges } from '../diff/program.js'
import { readInterface } from '../diff/read-interface.js'
import { inspect } from '../entry/inspect.js'
import { counted, reportLine } from '../report.js'
import type { GliCommand } from '../root.js'

export default function diff(command: GliCommand): void {
  command
    .arg('old', { desc: 'Interface JSON of the earlier release', type: 'path' })
    .arg('entry', { desc: 'Module that exports the app, or its interface JSON', type: 'path' })
    .example('gli diff interface.json dist/app.js')
    .action(async (context) => {
      const { args, cwd, stdout } = context
      const [old, entry] = args
      const before = readInterface(old, cwd)
      const after = entry.endsWith('.json')
        ? readInterface(entry, cwd)
        : checkedInterface((await inspect(entry, ['describe'], context)).describe, "the app's description")

      const changes = breakingChanges(before, after)
      for (const change of changes) stdout.write(reportLine('breaking', change))
      const summary = counted(changes.length, 'breaking change')
      if (changes.length > 0) exitNow(summary)
      stdout.write(`${summary}\n`)
    })
}
