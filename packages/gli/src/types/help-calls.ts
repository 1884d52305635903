import type { WrapMode } from '@gli-ts/help'
import type { HelpHook, SynopsisFormat, Theme } from './help.js'

/** The help calls that an app and a command's block share. */
export interface HelpCalls {
  /** Adds a section to the end of this level's help. */
  helpSection(title: string, text: string): this
}

/** The help calls of the app alone. */
export interface AppHelpCalls {
  /** Chooses the layout of help: GLI's, which is the default, or the one that users know from gh and cargo. */
  helpStyle(style: 'gli' | 'modern'): this
  /** Sets the colours of help, errors, warnings, table headers and progress. What it leaves out keeps its style. */
  theme(theme: Theme): this
  /** Lists commands and options by name, which is the default, or as declared. */
  sortHelp(order: 'alpha' | 'manually'): this
  /** Sets how help text is wrapped; `'to_terminal'` by default. */
  wrapHelpText(mode: WrapMode): this
  /** Sets how a command's synopsis shows its subcommands; `'full'` by default. */
  synopsisFormat(format: SynopsisFormat): this
  /** Treats every command without a description as hidden. */
  hideCommandsWithoutDesc(enabled?: boolean): this
  /** Lists the options of the outer levels on a command's page too. */
  showInheritedOptions(enabled?: boolean): this
  /** Sees every help page before it is shown. It gives a changed page, nothing, or `false` once it has shown it. */
  onHelp(hook: HelpHook): this
}
