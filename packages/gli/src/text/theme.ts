import type { RunView } from '../run/view.js'
import type { Theme } from '../types/help.js'
import type { Output } from '../types/io.js'
import { hasColor } from './terminal.js'

const DEFAULT_THEME: Theme = { error: ['bold', 'red'], warning: ['bold', 'yellow'] }

/** Whether a run writes colour to this stream. A global `--color` or `--no-color` that was typed decides. */
export function usesColor({ app, route, surroundings }: RunView, stream: Output): boolean {
  const option = app.options.find(({ kind, names }) => kind === 'switch' && names.includes('color'))
  const typed = option && route?.given.get(option)?.at(-1)
  return typed === undefined
    ? hasColor(stream, surroundings.env)
    : /^(true|yes|on|[1-9]\d*)$/i.test(`${typed}`)
}

/** The text in the theme's style for `role`, if the stream gets colour. */
export function paint(run: RunView, stream: Output, role: keyof Theme, text: string): string {
  const style = run.app.theme?.[role] ?? DEFAULT_THEME[role]
  if (!style || !text || !usesColor(run, stream)) return text
  const { colors } = process.getBuiltinModule('node:util').inspect
  return [style].flat().reduceRight((inner, name) => {
    const codes = colors[name]
    return codes ? `\x1b[${codes[0]}m${inner}\x1b[${codes[1]}m` : inner
  }, text)
}
