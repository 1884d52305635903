// The `colors` setting, such as `colors: { A: bold magenta, overdue: inverse }`.

/** Escape codes by a priority's letter, `other` for the remaining priorities, `overdue` and `done`. */
export type Colors = Readonly<Record<string, string>>

const DEFAULTS = { A: 'red', B: 'yellow', C: 'green', other: 'bold' }
const STYLES = { none: '', bold: '1', dim: '2', italic: '3', underline: '4', inverse: '7', gray: '90' }
const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white']
const CODES = new Map([...Object.entries(STYLES), ...HUES.map((hue, index) => [hue, `3${index}`] as const)])

export function parseColors(value: unknown = {}): Colors {
  if (typeof value !== 'object' || Array.isArray(value)) throw new Error('expected entries such as A: red')
  const entries = Object.entries({ ...DEFAULTS, ...value }).map(([key, names]) => {
    if (!/^([A-Z]|other|overdue|done)$/.test(key)) {
      throw new Error(`'${key}' is not a capital letter, other, overdue or done`)
    }
    const codes = String(names)
      .trim()
      .split(/\s+/)
      .map((name) => CODES.get(name))
    if (codes.includes(undefined))
      throw new Error(`${key}: expected words among ${[...CODES.keys()].join(', ')}`)
    return [key, codes.filter(Boolean).join(';')]
  })
  return Object.fromEntries(entries)
}
