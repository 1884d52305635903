import { english, type Translate } from '../translate.js'
import { resolveWrapping, type WrapOptions, type Wrapping } from './wrap-mode.js'

type Style = (text: string) => string

export interface HelpOptions extends WrapOptions {
  /** Styles titles, terms and notes, in the same layout. Default false. */
  color?: boolean | undefined
  /** With `color`, these replace bold titles, cyan terms and dim notes. */
  styles?: { readonly [Role in 'title' | 'term' | 'note']?: Style | undefined } | undefined
  /** Translates the few words that the renderer adds. The page's own texts are shown as they are. */
  t?: Translate | undefined
}

export interface Layout extends Wrapping {
  styleTitle: Style
  styleTerm: Style
  styleNote: Style
  t: Translate
}

export function createLayout(options: HelpOptions): Layout {
  const { color, styles = {}, t = english } = options
  const style =
    (own: Style | undefined, on: number, off: number): Style =>
    (text) =>
      color === true && text ? (own?.(text) ?? `\x1b[${on}m${text}\x1b[${off}m`) : text
  return {
    ...resolveWrapping(options),
    styleTitle: style(styles.title, 1, 22),
    styleTerm: style(styles.term, 36, 39),
    styleNote: style(styles.note, 2, 22),
    t,
  }
}
