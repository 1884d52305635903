// What a failure prints on stderr.
import type { Level } from '@gli-ts/tree'
import { BadCommandLine, BadConfig } from '../errors.js'
import { briefSynopsis } from '../help/synopsis.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import { hasColor } from '../text/terminal.js'
import { isBug, stackOf, withCauses } from './causes.js'
import { masked } from './masking.js'
import { didYouMean } from './suggestions.js'

// biome-ignore lint/suspicious/noControlCharactersInRegex: a style sequence starts with ESC
const LAYOUT_OR_STYLE = /(\r?\n|\t|\x1b\[[\d;]*m)/
const LAYOUT = /(\r?\n|\t)/

/** `reached` are the levels of the line that failed. */
export async function messageFor(run: RunView, error: Error, reached: readonly Level[]): Promise<string> {
  const summary = withCauses(error)
  const lines = [
    summary && `error: ${safe(run, summary)}`,
    (error instanceof BadCommandLine || error instanceof BadConfig) && didYouMean(error.suggestions),
    /^(true|1)$/i.test(run.surroundings.env.GLI_DEBUG ?? '')
      ? safe(run, stackOf(error))
      : isBug(error) && 'Run it again with GLI_DEBUG=true to see where this happened.',
  ]
  const said = lines.map((line) => (line ? `${line}\n` : '')).join('')
  const advice = error instanceof BadCommandLine ? await usageAdvice(run, error, reached) : ''
  return [said, advice].filter(Boolean).join('\n')
}

/** The message with its causes, for a feature that shows it in its own way. */
export function summaryFor(run: RunView, error: Error): string {
  return masked(run, withCauses(error))
}

async function usageAdvice(run: RunView, error: BadCommandLine, reached: readonly Level[]): Promise<string> {
  const levels = reached.slice(0, error.command ? error.command.length + 1 : undefined)
  const level = levels.at(-1)
  if (!level) return ''
  if (error.code === 'HELP_REQUESTED' || error.code === 'MISSING_COMMAND') {
    return (await import('../help/entry.js')).helpText(run, levels, run.surroundings.stderr)
  }
  return `Usage: ${briefSynopsis(run.app, level)}\nRun '${helpLine(levels)}' for more.\n`
}

function helpLine(levels: readonly Level[]): string {
  const { command, commands } = levels[0] as Level
  const { path } = levels.at(-1) as Level
  const hasHelpCommand = commands.some(({ names, builtin }) => builtin && names[0] === 'help')
  return [command.names[0], ...(hasHelpCommand ? ['help', ...path] : [...path, '--help'])].join(' ')
}

/** An action's message may hold what the user gave. It keeps its lines, and its colours where those are on. */
function safe(run: RunView, text: string): string {
  const kept = hasColor(run.surroundings.stderr, run.surroundings.env) ? LAYOUT_OR_STYLE : LAYOUT
  return masked(run, String(text))
    .split(kept)
    .map((part, index) => (index % 2 === 0 ? printable(part) : part))
    .join('')
}
