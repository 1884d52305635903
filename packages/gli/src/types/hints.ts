// Compile errors that point the way, for what people who know other libraries try first.
// None of it is a property, so editors offer none of it.
import type { OTHER_KEYS } from './other-keys.js'

/** No value has this type. The compiler prints its text in the error. */
export interface Hint<Text extends string> {
  // In a tuple, since two hints with different texts would intersect to a silent `never`.
  readonly hint: [Text]
}

type Each<Keys extends string, Text extends string> = Record<Keys, Hint<Text>>

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text

/** Keys that a spec does not have, each with the way to write it. */
type KeyHints<Call extends keyof typeof OTHER_KEYS, Table = (typeof OTHER_KEYS)[Call]> = {
  [Text in keyof Table & string as Words<Table[Text]> & string]: Hint<Text>
}

export type FlagHints = KeyHints<'flag'>
export type SwitchHints = KeyHints<'switch'>
export type ArgHints = KeyHints<'arg'>
export type CommandHints = KeyHints<'command'>

/** The hint for a wrong `type`. It names every type, since the compiler cuts its own list short. */
export type TypeAdvice =
  'write string, integer, number, bigint, boolean, list, map, pairs, path, url or date; choices are mustMatch, arrays multiple'

/** Refuses those of a spec's keys that have a hint. */
export type Hinted<Keys, Hints> = string extends Keys
  ? unknown
  : [Extract<Keys, keyof Hints>] extends [never]
    ? unknown
    : Pick<Hints, Extract<Keys, keyof Hints>>

/** Refuses a text in place of the spec, which shows in its keys. It goes on the name, whose error stays short. */
export type NoText<Keys> = string extends Keys
  ? unknown
  : 'charAt' extends Keys
    ? Hint<'give the description in the spec: { desc }'>
    : unknown

// Names are looked up, since a condition would never resolve for the name that a generic helper passes on.

/** Without these, a name such as `constructor` would find the member that every object has. */
type BuiltinNames = Record<keyof typeof Object.prototype, unknown>

/** What an option's name must also be: anything, unless it is written as on a command line. */
export interface OptionNameHints extends BuiltinNames {
  [name: `-${string}` | `${string} ${string}`]: Hint<'write bare names, several as a list: [`p`, `port`]'>
  [name: string]: unknown
}

/** The same for a command's name. */
export interface CommandNameHints extends BuiltinNames {
  [name: `${string} ${string}`]: Hint<'write one word, and declare its arguments with arg()'>
  [name: string]: unknown
}

/** The same for an argument's name. */
export interface ArgNameHints extends BuiltinNames {
  [name: `[${string}` | `${string}...${string}`]: Hint<'write a bare name, and { optional } or { multiple }'>
  [name: string]: unknown
}

type CallHints = Each<'option' | 'addOption', 'call flag() for a value, or switch() for on and off'> &
  Each<'requiredOption' | 'demandOption', 'call flag(name, { required: true })'> &
  Each<'argument' | 'addArgument' | 'positional', 'call arg(name)'> &
  Each<'parse' | 'parseAsync' | 'parseSync', 'call main() on the app, or run(argv)'> &
  Each<'exitOverride' | 'exitProcess', 'call run(argv), which gives the exit code'> &
  Each<
    'options' | 'opts',
    'declare each with flag() or switch(), and read them in action(({ options }) => ...)'
  > &
  Each<'description' | 'summary', 'call programDesc() on the app, or command(name, { desc }, block)'> &
  Each<'name' | 'scriptName', 'give the name to gli() or command()'> &
  Each<'alias', 'give all names as a list: command([`remove`, `rm`], block)'> &
  Each<'addCommand', 'call command(name, block)'> &
  Each<'commandDir', 'call commandsFrom(folder) on the app'> &
  Each<'handler', 'call action()'> &
  Each<'hook' | 'middleware', 'call pre(), around() or post()'> &
  Each<'choices', 'call flag(name, { mustMatch: [...] })'> &
  Each<'default' | 'conflicts' | 'implies', 'it goes in the spec: flag(name, { ... })'> &
  Each<'string' | 'number' | 'array' | 'coerce', 'call flag(name, { type, multiple })'> &
  Each<'boolean' | 'count', 'call switch(name), or switch(name, { count: true })'> &
  Each<'fail', 'call onError()'> &
  Each<'error', 'import exitNow, and call exitNow(message, code)'> &
  Each<'outputHelp' | 'showHelp', 'import helpNow, and call helpNow()'> &
  Each<'configureHelp', 'call onHelp() on the app'> &
  Each<'configureOutput', 'call run(argv, { stdout, stderr })'> &
  Each<'allowExcessArguments', 'call arguments(`loose`) on the app'> &
  Each<'env', 'call envPrefix() on the app, or flag(name, { env })'> &
  Each<'addHelpText' | 'epilog' | 'epilogue', 'call helpSection(title, text)'> &
  Each<'allowUnknownOption' | 'passThroughOptions', 'call passthrough(`unknown`) or passthrough()'> &
  Each<'help' | 'helpOption' | 'helpCommand' | 'usage', 'leave it out: every app has help'> &
  Each<'strict' | 'demandCommand' | 'recommendCommands', 'leave it out: every app does this'> &
  Each<'showHelpAfterError' | 'showSuggestionAfterError', 'leave it out: every app does this'>

/** Calls that a builder does not have. As patterns they are found when written, but never listed. */
export type HintedCalls = { readonly [Name in keyof CallHints as `${string}${Name}`]: CallHints[Name] }
