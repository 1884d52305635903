// A skill, by the Agent Skills format (https://agentskills.io/specification). An agent always holds its name and
// description, reads SKILL.md when a task calls for it, and opens a reference file only when it needs that command.
import { type HelpPage, renderMarkdown } from '@gli-ts/help'
import { exitNow, type ProgramDescription } from 'gli-ts'
import { fullName } from '../full-name.js'
import type { Files } from '../write-files.js'
import type { Pages } from './pages.js'
import { adviceFor, frontMatter, inline } from './skill-text.js'

const LONGEST_NAME = 64
/** The format advises fewer than 500 lines and 5,000 tokens. */
const MOST_LINES = 400
const MOST_CHARACTERS = 16_000

/** The name of the skill and of its folder. The format takes lower-case letters, digits and single hyphens. */
export function skillName({ names }: ProgramDescription): string {
  return (
    slugOf(names[0] as string) ||
    exitNow(`a skill cannot be named after '${names[0]}', which has no letter from a to z and no digit`)
  )
}

/** A SKILL.md that stands alone, and so points to the program's own help for each command. */
export function loneSkill(program: ProgramDescription, pages: Pages): string {
  const lines = topLevel(pages).map(
    (each) => `- \`${fullName(program, each.path)}\`${summaryOf(each, pages)}`,
  )
  const lead = `Run \`${program.names[0]} COMMAND --help\` for a command's options before you use it.`
  return joined(opening(program, pages), commandList(lead, lines), overview(program, pages))
}

/** SKILL.md and a reference for each top-level command, by their paths in the skill's folder. */
export function skillFiles(program: ProgramDescription, pages: Pages): Files {
  const files = new Map<string, string>()
  const addReference = (name: string, text: string): string => {
    const base = `references/${slugOf(name) || 'command'}`
    let path = `${base}.md`
    for (let count = 2; files.has(path); count++) path = `${base}-${count}.md`
    files.set(path, text)
    return path
  }
  const lines = topLevel(pages).map((each) => {
    const path = addReference(each.path[0] as string, reference(program, below(each.path, pages)))
    return `- [\`${fullName(program, each.path)}\`](${path})${summaryOf(each, pages)}`
  })
  let commands = commandList("Read a command's file before you use it.", lines)
  let rest = overview(program, pages)
  const whole = (): string => joined(opening(program, pages), commands, rest)
  if (isTooLong(whole()) && rest.length > MOST_CHARACTERS / 8)
    rest = `## Options\n\nThe usage and the options of the program itself are in [its overview](${addReference('overview', rest)}).\n`
  if (isTooLong(whole()) && commands) {
    const index = addReference('commands', commands.replaceAll('](references/', ']('))
    commands = `## Commands\n\nThere are ${lines.length} commands. [Their list](${index}) links to a file for each.\n`
  }
  return new Map([['SKILL.md', whole()], ...files])
}

function opening(program: ProgramDescription, pages: Pages): string {
  const { summary } = (pages[0] as Pages[number]).page
  return joined(
    frontMatter(skillName(program), program),
    renderMarkdown({ name: program.names[0] as string, summary, sections: [] }),
    `## How to run it\n\n${adviceFor(program)
      .map((line) => `- ${line}\n`)
      .join('')}`,
  )
}

function commandList(lead: string, lines: readonly string[]): string {
  return lines.length > 0 ? `## Commands\n\n${lead}\n\n${lines.join('\n')}\n` : ''
}

/** The app's own page, without its summary and its lists of commands. */
function overview(program: ProgramDescription, pages: Pages): string {
  const { page } = pages[0] as Pages[number]
  const terms = new Set(program.commands.map(({ names }) => names.join(', ')))
  const sections = page.sections.filter(
    (section) =>
      !(
        'entries' in section &&
        /^(?!arguments$)/i.test(section.title) &&
        section.entries.some(({ term }) => terms.has(term))
      ),
  )
  return renderMarkdown({ ...page, summary: undefined, sections }, { title: 'The program itself', level: 2 })
}

function reference(program: ProgramDescription, pages: Pages): string {
  // SKILL.md has the global options once.
  const trimmed = (page: HelpPage): HelpPage => ({
    ...page,
    sections: page.sections.filter(({ title }) => title.toLowerCase() !== 'global options'),
  })
  return joined(
    ...pages.map(({ path, page }) =>
      renderMarkdown(trimmed(page), { title: fullName(program, path), level: path.length > 1 ? 2 : 1 }),
    ),
  )
}

function topLevel(pages: Pages): Pages {
  return pages.filter(({ path }) => path.length === 1 && path[0] !== 'help')
}

function below([name]: readonly string[], pages: Pages): Pages {
  return pages.filter(({ path }) => path[0] === name)
}

/** What follows a command's name in the list: its description, and the names of its subcommands. */
function summaryOf({ path, page }: Pages[number], pages: Pages): string {
  const subcommands = below(path, pages).flatMap((each) =>
    each.path.length === 2 ? `\`${each.path[1]}\`` : [],
  )
  const text = [inline(page.summary ?? ''), subcommands.length > 0 && `(${subcommands.join(', ')})`]
    .filter(Boolean)
    .join(' ')
  return text && `: ${text}`
}

function slugOf(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return plain
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, LONGEST_NAME)
    .replace(/^-|-$/g, '')
}

function isTooLong(text: string): boolean {
  return text.length > MOST_CHARACTERS || text.split('\n').length > MOST_LINES
}

function joined(...blocks: string[]): string {
  return blocks.filter(Boolean).join('\n')
}
