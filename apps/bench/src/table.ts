export interface Table {
  readonly title?: string
  readonly head: readonly string[]
  readonly rows: readonly (readonly string[])[]
}

export const TARGET_HEAD = ['Work', 'gli-ts', 'Against', 'Its cost', 'Ratio', 'Target']

export function verdict(target: string, met: boolean): string {
  return `${target}: ${met ? 'met' : '**missed**'}`
}

/** A row under `TARGET_HEAD`. A ratio to a cost of nothing or less would mislead, so then the cheaper of the two wins. */
export function ratioRow(
  work: string,
  ours: number,
  [name, theirs]: [string, number],
  target: number,
): string[] {
  const ratio = theirs > 0 ? (ours / theirs).toFixed(2) : ''
  const met = ours <= (theirs > 0 ? target * theirs : theirs)
  return [work, ours.toFixed(1), name, theirs.toFixed(1), ratio, verdict(String(target), met)]
}

export function markdown({ title, head, rows }: Table): string {
  const lines = [head, head.map(() => '---'), ...rows].map(
    (cells) => `|${cells.map((cell) => (cell ? ` ${cell} ` : ' ')).join('|')}|\n`,
  )
  return `${title ? `## ${title}\n\n` : ''}${lines.join('')}`
}
