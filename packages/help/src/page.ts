/** A help page as plain data. Every renderer takes the same page. */
export interface HelpPage {
  /** What the page is about. It opens the NAME section. */
  name: string
  /** A short description, shown as `name - summary`. */
  summary?: string | undefined
  /** Further text under NAME, such as a program's long description. It is read as a section's `text` is. */
  details?: string | undefined
  /** The sections after NAME, in order. Empty ones are left out. */
  sections: readonly HelpSection[]
  /** The layout that the page is written for. Default `'gli'`. */
  style?: 'gli' | 'modern' | undefined
  /** The last line in a terminal, such as where to find more. Documents leave it out. */
  footer?: string | undefined
}

/** A titled part of a page: paragraphs, synopsis lines, a list of terms, or examples. */
export type HelpSection =
  | {
      title: string
      /** Paragraphs, separated by blank lines; list items; and blocks fenced by three backticks. */
      text: string
    }
  | {
      title: string
      /** One synopsis a line. */
      usage: readonly string[]
      /** Replaces `usage` in terminal text when one of its lines is wider than the width. */
      compact?: readonly string[] | undefined
    }
  | {
      title: string
      /** Shown as `term - desc`, aligned within the section. */
      entries: readonly Entry[]
    }
  | {
      title: string
      /** Command lines, never wrapped, each with `# desc` above it. */
      examples: readonly Example[]
    }

export interface Entry {
  term: string
  desc?: string | undefined
  /** Follows the description in a style of its own, such as `[default: 30]`. */
  note?: string | undefined
}

export interface Example {
  line: string
  desc?: string | undefined
}
