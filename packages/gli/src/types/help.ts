import type { HelpPage } from '@gli-ts/help'
import type { CommandName } from './context.js'
import type { Surroundings } from './io.js'
import type { Streams } from './streams.js'
import type { Answer } from './values.js'

/** How a command's help shows its subcommands: with every option, without them, or by what fits the terminal. */
export type SynopsisFormat = 'full' | 'compact' | 'terminal'

/** What an `onHelp` hook gets beside the page. */
export interface HelpContext extends Streams, Pick<Surroundings, 'cwd' | 'env'> {
  /** The command that the page is about. */
  readonly command: CommandName
}

/** Gives a changed page, nothing, or `false` once it has shown the page itself. */
export type HelpHook = (page: HelpPage, context: HelpContext) => Answer<HelpPage | false>

/** How `--version` is spelt and what it prints. */
export interface VersionSpec {
  /** A letter that also asks for the version, such as `'v'`. */
  short?: string | undefined
  /** Gives the line to print. */
  format?: ((version: string) => string) | undefined
}

/** How a level's page shows its default command. */
export interface DefaultCommandSpec {
  /** Lists that command's options too. */
  showOptions?: boolean | undefined
}

type Color = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white'
type Shade = Color | `${Color}Bright` | 'gray' | 'grey'
type Modifier =
  | 'none'
  | 'reset'
  | 'bold'
  | 'dim'
  | 'italic'
  | 'underline'
  | 'doubleunderline'
  | 'overlined'
  | 'strikethrough'
  | 'inverse'
  | 'hidden'
  | 'blink'
  | 'framed'
type StyleName = Modifier | Shade | `bg${Capitalize<Shade>}`

/** One of the names that Node's `styleText` takes, such as `'bold'` or `'red'`, or a list of them. */
export type Style = StyleName | readonly StyleName[]

/** The styles of help, errors, warnings, table headers and progress. */
export interface Theme {
  /** Headings, and the headers of tables. */
  title?: Style | undefined
  /** The names of commands and options. */
  term?: Style | undefined
  /** Defaults, variables and other side notes. */
  note?: Style | undefined
  /** The word that opens an error. */
  error?: Style | undefined
  /** The word that opens a warning. */
  warning?: Style | undefined
}
