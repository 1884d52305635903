import { type HelpPage, renderHelp } from '@gli-ts/help'
import type { Level, Route } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import { hasColor, widthOf } from '../text/terminal.js'
import type { Output } from '../types/io.js'
import { compare, visible } from './listing.js'
import { pageOf } from './page.js'

/** Answers a call for help, or for the names of commands. */
export async function showHelp(run: RunView, route: Route): Promise<number> {
  const { stdout } = run.surroundings
  const levels = route.levels.slice(0, route.typed)
  const text =
    route.request === 'commands'
      ? commandNames(levels.at(-1) as Level, route.args[0] ?? '')
      : await helpText(run, levels, stdout)
  stdout.write(text)
  return 0
}

/** The page of the last of `levels`, laid out for `stream`. */
export async function helpText(run: RunView, levels: readonly Level[], stream: Output): Promise<string> {
  const { env } = run.surroundings
  const page = await pageOf(run.app, levels)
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

function commandNames(level: Level, prefix: string): string {
  return visible(level.commands)
    .flatMap((command) => command.names)
    .filter((name) => name.startsWith(prefix))
    .sort(compare)
    .map((name) => `${name}\n`)
    .join('')
}
