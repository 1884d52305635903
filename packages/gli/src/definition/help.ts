import type { WrapMode } from '@gli-ts/help'
import type { Message } from '../message.js'
import type { HelpHook, SynopsisFormat, Theme } from '../types/help.js'

/** What a command declares for its help page. */
export interface NodeHelp {
  readonly helpSections?: readonly { readonly title: string; readonly text: string | Message }[] | undefined
}

/** The app's help settings. */
export interface AppHelp {
  sortHelp?: 'alpha' | 'manually'
  wrap?: WrapMode
  synopsis?: SynopsisFormat
  hideUndescribed?: boolean
  showInherited?: boolean
  onHelp?: readonly HelpHook[]
  helpStyle?: 'gli' | 'modern'
  theme?: Theme
}
