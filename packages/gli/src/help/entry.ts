import { type HelpPage, renderHelp } from '@gli-ts/help'
import type { Level, Route } from '@gli-ts/tree'
import type { Alias, RunView } from '../run/view.js'
import { briefOutput } from '../text/brief-output.js'
import { printable } from '../text/quote.js'
import { hasColor, widthOf } from '../text/terminal.js'
import type { Output } from '../types/io.js'
import { hookedPage } from './hooks.js'
import { compare, visible } from './listing.js'
import { pageOf } from './page.js'

/** Answers a call for help, or for the names of commands. */
export async function showHelp(run: RunView, route: Route): Promise<number> {
  const stdout = briefOutput(run)
  const levels = route.levels.slice(0, route.typed)
  const level = levels.at(-1) as Level
  const aliases = (!level.parent && (await run.ask('aliases', route))) || []
  if (route.request === 'commands') {
    stdout.write(commandNames(level, aliases, route.args[0] ?? ''))
    return 0
  }
  const entries = aliases.map(({ name, desc }) => ({ term: printable(name), desc: printable(desc) }))
  const page = await hookedPage(run, level, await pageOf(run.app, levels, { aliases: entries }))
  if (page) stdout.write(await rendered(run, page, stdout))
  return 0
}

/** The page of the last of `levels`, to go with a failure on `stream`. A hook that fails must not hide that one. */
export async function helpText(run: RunView, levels: readonly Level[], stream: Output): Promise<string> {
  const made = await pageOf(run.app, levels)
  const page = await hookedPage(run, levels.at(-1) as Level, made).catch((error) => {
    run.warn(`an onHelp hook failed: ${printable(String(error?.message ?? error))}`)
    return made
  })
  return page ? rendered(run, page, stream) : ''
}

async function rendered(run: RunView, page: HelpPage, stream: Output): Promise<string> {
  const { env } = run.surroundings
  // The build inlines the static import, which saves finding a package. That copy cannot reach string-width.
  const render = isAscii(page) ? renderHelp : (await import('@gli-ts/help')).renderHelp
  return render(page, {
    wrap: run.app.wrap,
    width: widthOf(stream, env),
    isTTY: stream.isTTY,
    color: hasColor(stream, env),
  })
}

function isAscii(page: HelpPage): boolean {
  const text = JSON.stringify(page)
  // JSON writes a lone surrogate as an escape.
  return Buffer.byteLength(text) === text.length && !text.includes('\\ud')
}

function commandNames(level: Level, aliases: readonly Alias[], prefix: string): string {
  return visible(level.commands)
    .flatMap((command) => command.names)
    .concat(aliases.map(({ name }) => printable(name)))
    .filter((name) => name.startsWith(prefix))
    .sort(compare)
    .map((name) => `${name}\n`)
    .join('')
}
