// What a skill says beyond the help pages.
import { stripVTControlCharacters } from 'node:util'
import type { ProgramDescription } from 'gli-ts'

type Command = ProgramDescription['commands'][number]

const LONGEST_DESCRIPTION = 1024
const LONGEST_SUMMARY = 600
/** What YAML may read as a number, a date, a boolean or null. */
const NO_STRING = /^(\d|(true|false|null|yes|no|on|off|y|n)$)/

/** A string in JSON is also one in YAML. */
export function frontMatter(name: string, program: ProgramDescription): string {
  const lines = [
    `name: ${NO_STRING.test(name) ? JSON.stringify(name) : name}`,
    `description: ${JSON.stringify(descriptionOf(program))}`,
    `compatibility: ${JSON.stringify(`Needs a shell with ${program.names[0]} on its PATH.`)}`,
    ...(program.version === undefined ? [] : ['metadata:', `  version: ${JSON.stringify(program.version)}`]),
  ]
  return `---\n${lines.join('\n')}\n---\n`
}

/** The rules that hold for this program, of those that an agent would otherwise learn by failing. */
export function adviceFor(program: ProgramDescription): string[] {
  const commands = family(program)
  const options = commands.flatMap((command) => command.options).filter(({ hidden }) => !hidden)
  const dashes = program.optionStyle === 'go' ? '-' : '--'
  const hasJson =
    commands.some(({ result }) => result) &&
    options.some(({ kind, names }) => kind === 'switch' && names.includes('json'))
  const asks = [...options, ...commands.flatMap(({ args }) => args)].some(({ prompt }) => prompt)
  const codes = [
    `${program.usageExitCode ?? 64} means that the command line is wrong`,
    program.config && '78 that a config file is wrong',
  ]
  return [
    `Run \`${program.names[0]}\` in a shell. Errors go to stderr.`,
    `Exit code 0 is success; ${codes.filter(Boolean).join(', and ')}.`,
    hasJson && `Add \`${dashes}json\` where a command lists it, and read the JSON, not the text for people.`,
    asks && 'Give every required value on the command line. Without a terminal, nothing is asked.',
    commands.some(({ effect }) => effect === 'destructive') &&
      'Run a command that is marked destructive only when the user has asked for just that.',
    commands.some(({ confirm }) => confirm) &&
      `A command that lists \`${dashes}yes\` wants a confirmation. Add that option only once the user has agreed.`,
    options.some(({ mask, env }) => mask && env) &&
      'Pass secrets through their variables, not on the command line.',
  ].filter((line) => typeof line === 'string')
}

/** A text as one line of Markdown that reads as typed. */
export function inline(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>&~]/g, '\\$&')
}

/** What the program does and when to use it. Agents choose a skill by this alone, so it names the commands. */
function descriptionOf({ names: [name], desc = '', commands }: ProgramDescription): string {
  // Some hosts refuse a description that seems to hold a tag.
  const summary = cut(oneLine(desc).replace(/[<>]/g, ''), LONGEST_SUMMARY).replace(/[^.!?。…]$/u, '$&.')
  const start = `${summary} Use when a task calls for the ${name} command-line program`.trim()
  const own = commands.filter(
    ({ hidden, builtin, runnable, commands }) => !hidden && !builtin && (runnable || commands.length > 0),
  )
  const list = own.map(({ names }) => names[0]).join(', ')
  return cut(list ? `${start} or its commands: ${list}.` : `${start}.`, LONGEST_DESCRIPTION)
}

function family(command: Command): Command[] {
  return [command, ...command.commands.filter(({ hidden }) => !hidden).flatMap(family)]
}

function oneLine(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
}

function cut(text: string, length: number): string {
  return text.length > length
    ? `${text.slice(0, length - 1).replace(/,? \S{0,40}$|[\ud800-\udbff]$/, '')}…`
    : text
}
