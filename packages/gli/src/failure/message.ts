// What a failure prints on stderr.
import type { Level } from '@gli-ts/tree'
import { BadCommandLine, BadConfig, GliError } from '../errors.js'
import { briefSynopsis } from '../help/synopsis.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import { hasColor } from '../text/terminal.js'
import { MASK } from '../text/value-text.js'
import { didYouMean } from './suggestions.js'

/** A shorter secret would match inside ordinary words. */
const SHORTEST_SECRET = 4

// biome-ignore lint/suspicious/noControlCharactersInRegex: a style sequence starts with ESC
const LAYOUT_OR_STYLE = /(\r?\n|\t|\x1b\[[\d;]*m)/
const LAYOUT = /(\r?\n|\t)/

export async function messageFor(run: RunView, error: Error): Promise<string> {
  const { env } = run.surroundings
  const summary = summaryOf(error)
  const lines = [
    summary && `error: ${safe(run, summary)}`,
    (error instanceof BadCommandLine || error instanceof BadConfig) && didYouMean(error.suggestions),
    /^(true|1)$/i.test(env.GLI_DEBUG ?? '') && safe(run, stackOf(error)),
  ]
  const said = lines.map((line) => (line ? `${line}\n` : '')).join('')
  const advice = error instanceof BadCommandLine ? await usageAdvice(run, error) : ''
  return [said, advice].filter(Boolean).join('\n')
}

/** Only `exitNow` and `helpNow` may choose to say nothing. A failed connection, for one, has no message of its own. */
function summaryOf(error: Error): string {
  if (error.message || error instanceof GliError) return error.message
  const parts =
    error instanceof AggregateError ? error.errors.map((part) => part?.message).filter(Boolean) : []
  return parts.join('; ') || (error as NodeJS.ErrnoException).code || error.name
}

async function usageAdvice(run: RunView, error: BadCommandLine): Promise<string> {
  const levels = run.levels.slice(0, error.command ? error.command.length + 1 : undefined)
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
  return secretsOf(run)
    .reduce((rest, secret) => rest.replaceAll(secret, MASK), String(text))
    .split(kept)
    .map((part, index) => (index % 2 === 0 ? printable(part) : part))
    .join('')
}

/** Each masked value, as it was typed and as it was converted. The longest come first, since one may hold another. */
function secretsOf({ route, invocation, surroundings }: RunView): string[] {
  const secrets: unknown[] = []
  for (const [option, texts] of route?.given ?? []) if (option.mask) secrets.push(texts)
  for (const { values } of invocation ? [invocation, ...(invocation.chain ?? [])] : []) {
    for (const [option, { value, source }] of values) {
      if (!option.mask) continue
      secrets.push(value, source.kind === 'env' && surroundings.env[source.variable])
      if (option.type === 'map') secrets.push(Object.values(value ?? {}))
    }
  }
  return secrets
    .flat(2)
    .filter((value) => /^(string|number|bigint)$/.test(typeof value) || value instanceof URL)
    .map(String)
    .filter((text) => text.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length)
}

function stackOf(error: Error): string {
  const chain = new Set([error])
  for (const { cause } of chain) if (cause instanceof Error) chain.add(cause)
  return Array.from(chain, ({ stack, message }) => stack ?? message).join('\nCaused by: ')
}
