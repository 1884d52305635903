/**
 * How text is fitted to the width.
 *
 * - `to_terminal` wraps it, keeping paragraphs and joining other lines.
 * - `verbatim` leaves it as given.
 * - `one_line` turns its line breaks into spaces.
 * - `tty_only` is `to_terminal` on a terminal and `one_line` elsewhere.
 */
export type WrapMode = 'to_terminal' | 'verbatim' | 'one_line' | 'tty_only'

export interface WrapOptions {
  /** Default `to_terminal`. */
  wrap?: WrapMode | undefined
  /** In terminal cells. Default 80, which also stands in for a width below 1 or `NaN`. */
  width?: number | undefined
  /** Whether the text goes to a terminal. Only `tty_only` asks. Default false. */
  isTTY?: boolean | undefined
}

export interface Wrapping {
  mode: Exclude<WrapMode, 'tty_only'>
  width: number
  /** Sets the lines of a fenced block off from the text around them. */
  codeIndent?: string
}

const DEFAULT_WIDTH = 80

export function resolveWrapping({ wrap = 'to_terminal', width = 0, isTTY }: WrapOptions): Wrapping {
  const ttyMode = isTTY ? 'to_terminal' : 'one_line'
  // A terminal that does not know its size reports 0 columns.
  return { mode: wrap === 'tty_only' ? ttyMode : wrap, width: width >= 1 ? Math.floor(width) : DEFAULT_WIDTH }
}
