import { manPage, manPages } from '../docs/man.js'
import { manDate } from '../docs/man-date.js'
import { markdown } from '../docs/markdown.js'
import { inspect } from '../entry/inspect.js'
import type { GliCommand } from '../root.js'
import { writeFiles } from '../write-files.js'

export default function doc(command: GliCommand): void {
  command
    .flag(['f', 'format'], {
      desc: 'What to write',
      argName: 'FORMAT',
      mustMatch: ['markdown', 'man', 'json'],
      default: 'markdown',
    })
    .flag(['o', 'output'], {
      desc: 'File to write in place of stdout. For man, a folder that gets a page per command, unless it ends in .1',
      type: 'path',
      argName: 'PATH',
    })
    .arg('entry', { desc: 'Module that exports the app', type: 'path' })
    .example('gli doc dist/app.js --output REFERENCE.md')
    .example('gli doc dist/app.js --format man --output man')
    .example('gli doc dist/app.js --format json --output interface.json')
    .action(async (context) => {
      const { options, args, env, cwd, stdout } = context
      const { format, output } = options
      const [entry] = args
      const emit = (text: string): unknown =>
        output ? writeFiles(cwd, new Map([[output, text]]), context) : stdout.write(text)

      if (format === 'json') {
        const { describe } = await inspect(entry, ['describe'], context)
        return emit(`${JSON.stringify(describe, null, 2)}\n`)
      }
      const { describe, helpPages } = await inspect(entry, ['describe', 'helpPages'], context)
      if (format === 'markdown') return emit(markdown(describe, helpPages))
      const date = manDate(env)
      if (!output || output.endsWith('.1')) return emit(manPage(describe, helpPages, date))
      return writeFiles(output, manPages(describe, helpPages, date), context)
    })
}
