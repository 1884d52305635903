// What a failure prints on stderr.
import { type Level, spell } from '@gli-ts/tree'
import { BadCommandLine, BadConfig } from '../errors.js'
import { usageLine } from '../help/usage.js'
import { render } from '../message.js'
import type { RunView } from '../run/view.js'
import { printable, shellWord } from '../text/quote.js'
import { usesColor } from '../text/theme.js'
import { isBug, stackOf, withCauses } from './causes.js'
import { withHeading } from './heading.js'
import { maskedMessage, maskerFor } from './masking.js'
import { didYouMean } from './suggestions.js'

// biome-ignore lint/suspicious/noControlCharactersInRegex: a style sequence starts with ESC
const LAYOUT_OR_STYLE = /(\r?\n|\t|\x1b\[[\d;]*m)/
const LAYOUT = /(\r?\n|\t)/

/** `reached` are the levels of the line that failed. */
export async function messageFor(run: RunView, error: Error, reached: readonly Level[]): Promise<string> {
  const masker = maskerFor(run)
  const summary = withCauses(error, (message) => run.t(maskedMessage(message, masker)))
  const lines = [
    summary && withHeading(run, 'error', safe(run, summary)),
    (error instanceof BadCommandLine || error instanceof BadConfig) && run.t(didYouMean(error.suggestions)),
    /^(true|1)$/i.test(run.surroundings.env.GLI_DEBUG ?? '')
      ? safe(run, masker.mask(stackOf(error)))
      : isBug(error) && run.t('Run it again with GLI_DEBUG=true to see where this happened.'),
  ]
  const said = lines.map((line) => (line ? `${line}\n` : '')).join('')
  const advice = error instanceof BadCommandLine ? await usageAdvice(run, error, reached) : ''
  return [said, advice].filter(Boolean).join('\n')
}

/** The message with its causes, in English, for a feature that shows it in its own way. */
export function summaryFor(run: RunView, error: Error): string {
  const masker = maskerFor(run)
  return withCauses(error, (message) => render(maskedMessage(message, masker)))
}

async function usageAdvice(run: RunView, error: BadCommandLine, reached: readonly Level[]): Promise<string> {
  const levels = reached.slice(0, error.command ? error.command.length + 1 : undefined)
  const level = levels.at(-1)
  if (!level) return ''
  if (error.code === 'HELP_REQUESTED' || error.code === 'MISSING_COMMAND') {
    return (await import('../help/entry.js')).helpText(run, levels, run.surroundings.stderr)
  }
  const usage = run.t('Usage: {usage}', { usage: usageLine(run, level) })
  return `${usage}\n${run.t("Run '{command}' for more.", { command: helpLine(run, levels) })}\n`
}

function helpLine(run: RunView, levels: readonly Level[]): string {
  const { command, commands } = levels[0] as Level
  const { path } = levels.at(-1) as Level
  const hasHelpCommand = commands.some(({ names, builtin }) => builtin && names[0] === 'help')
  const words =
    hasHelpCommand && run.app.helpStyle !== 'modern' ? ['help', ...path] : [...path, spell('help', run.app)]
  return [command.names[0], ...words.map(shellWord)].join(' ')
}

/** An action's message may hold what the user gave. It keeps its lines, and its colours where those are on. */
function safe(run: RunView, text: string): string {
  // The MCP server removes colours, which it could not do once they were escaped.
  const kept = run.audience || usesColor(run, run.surroundings.stderr) ? LAYOUT_OR_STYLE : LAYOUT
  return text
    .split(kept)
    .map((part, index) => (index % 2 === 0 ? printable(part) : part))
    .join('')
}
