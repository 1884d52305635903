import { basename, dirname, join } from 'node:path'
import { BadCommandLine, exitNow } from 'gli-ts'
import { refuseLostTranslations } from '../docs/catalogue-file.js'
import { localeName, translator } from '../docs/locale.js'
import { manPage, manPages } from '../docs/man.js'
import { manDate } from '../docs/man-date.js'
import { markdown } from '../docs/markdown.js'
import { loneSkill, skillFiles, skillName } from '../docs/skill.js'
import { inspect } from '../entry/inspect.js'
import type { GliCommand } from '../root.js'
import { writeFiles } from '../write-files.js'

export default function doc(command: GliCommand): void {
  command
    .flag(['f', 'format'], {
      desc: 'What to write',
      argName: 'FORMAT',
      mustMatch: ['markdown', 'man', 'json', 'skill', 'messages'],
      default: 'markdown',
    })
    .flag(['o', 'output'], {
      desc: 'File to write in place of stdout. For man, a folder that gets a page per command, unless it ends in .1. For skill, the folder that holds your skills',
      type: 'path',
      argName: 'PATH',
    })
    .flag('locale', {
      desc: 'Language of the pages or messages, such as de or pt_BR',
      type: localeName,
      argName: 'LOCALE',
    })
    .arg('entry', { desc: 'Module that exports the app', type: 'path' })
    .example('gli doc dist/app.js --output REFERENCE.md')
    .example('gli doc dist/app.js --format man --output man')
    .example('gli doc dist/app.js --format json --output interface.json')
    .example('gli doc dist/app.js --format skill --output .agents/skills')
    .example('gli doc dist/app.js --format messages --locale de')
    .action(async (context) => {
      const { options, args, env, cwd, stdout } = context
      const { format, output, locale } = options
      const [entry] = args
      const emit = (text: string): unknown =>
        output ? writeFiles(cwd, new Map([[output, text]]), context) : stdout.write(text)
      if (locale && (format === 'json' || format === 'skill'))
        throw new BadCommandLine(
          `--format ${format} is never translated; --locale is for markdown, man and messages`,
        )

      if (format === 'json') return emit(json((await inspect(entry, ['describe'], context)).describe))
      if (format === 'messages') {
        const { texts } = await inspect(entry, ['texts'], context, locale)
        const messages = texts?.messages ?? exitNow('--format messages needs an app on gli-ts 1.2 or later')
        if (output) refuseLostTranslations(output, messages)
        return emit(json(messages))
      }
      const questions = [...(locale ? ['texts' as const] : []), 'describe', 'helpPages'] as const
      const { describe, helpPages, texts } = await inspect(entry, questions, context, locale)
      const t = translator(describe, locale, texts)
      if (format === 'markdown') return emit(markdown(describe, helpPages))
      if (format === 'skill') {
        if (!output) return emit(loneSkill(describe, helpPages))
        return writeFiles(skillFolder(output, skillName(describe)), skillFiles(describe, helpPages), context)
      }
      const man = { date: manDate(env), t }
      if (!output || output.endsWith('.1')) return emit(manPage(describe, helpPages, man))
      return writeFiles(output, manPages(describe, helpPages, man), context)
    })
}

/** The format wants a skill's folder to have the skill's name. */
function skillFolder(output: string, name: string): string {
  if (basename(output) === name) return output
  if (!/\.md$/i.test(output)) return join(output, name)
  if (basename(output) === 'SKILL.md' && basename(dirname(output)) === name) return dirname(output)
  throw new BadCommandLine(
    `a skill is a folder named ${name}; give --output the folder that holds your skills`,
  )
}

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`
}
