// The `colors` setting, such as `colors: { A: bold magenta, overdue: inverse }`.

/** Styles by a priority's letter, `other` for the remaining priorities, `overdue` and `done`. */
export type Colors = Readonly<Record<string, string>>

const DEFAULTS = { A: 'red', B: 'yellow', C: 'green', other: 'bold' }
const EFFECTS = { none: 0, bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7, gray: 90 }
const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white']
const CODES = new Map([...Object.entries(EFFECTS), ...HUES.map((hue, index) => [hue, 30 + index] as const)])

export function parseColors(value: unknown = {}): Colors {
  if (typeof value !== 'object' || Array.isArray(value)) throw new Error('expected entries such as A: red')
  const colors = { ...DEFAULTS, ...value }
  for (const [key, style] of Object.entries(colors)) {
    if (!/^([A-Z]|other|overdue|done)$/.test(key)) {
      throw new Error(`'${key}' is not a capital letter, other, overdue or done`)
    }
    if (typeof style !== 'string' || codesOf(style).includes(undefined)) {
      throw new Error(`${key}: expected words among ${[...CODES.keys()].join(', ')}`)
    }
  }
  return colors
}

export function painted(text: string, style: string | null | undefined): string {
  return style && style !== 'none' ? `\x1b[${codesOf(style).join(';')}m${text}\x1b[0m` : text
}

function codesOf(style: string): (number | undefined)[] {
  return style.split(/ +/).map((name) => CODES.get(name))
}
