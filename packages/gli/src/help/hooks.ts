import type { HelpPage } from '@gli-ts/help'
import type { Level } from '@gli-ts/tree'
import { DefinitionError } from '../errors.js'
import type { RunView } from '../run/view.js'
import type { HelpContext } from '../types/help.js'

/** The page as the `onHelp` hooks leave it, or nothing if one of them has shown it. */
export async function hookedPage(run: RunView, level: Level, made: HelpPage): Promise<HelpPage | undefined> {
  const { onHelp } = run.app
  if (!onHelp) return made
  const context = contextOf(run, level)
  // A hook may change the page in place, and parts of it are the app's own declarations.
  let page = structuredClone(made)
  for (const hook of onHelp) {
    const answer: unknown = await hook(page, context as never)
    if (answer === false) return undefined
    if (isPage(answer)) page = answer
    // A boolean or a number is what a short arrow function happens to give, as from `write` or `push`.
    else if (answer && (typeof answer === 'object' || typeof answer === 'string')) {
      throw new DefinitionError(
        'an onHelp hook must return a page with a name and sections, false or nothing',
      )
    }
  }
  return page
}

function isPage(value: unknown): value is HelpPage {
  const { name, sections } = Object(value)
  return typeof name === 'string' && Array.isArray(sections)
}

function contextOf({ surroundings }: RunView, { command, path }: Level): HelpContext {
  const { stdin, stdout, stderr, env } = surroundings
  return {
    command: { name: command.names[0] as string, path },
    stdin,
    stdout,
    stderr,
    env,
    // Help works in a folder that has been deleted.
    get cwd(): string {
      return surroundings.cwd
    },
  }
}
