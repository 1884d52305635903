import type { OptionDescription } from 'gli-ts'
import type { Breakage } from './change.js'

/** Changes in how a flag's text is cut into values: by `tuple` and by `split`. */
export function* cuttingChanges(
  label: string,
  before: OptionDescription,
  after: OptionDescription,
): Generator<Breakage> {
  const [was = [], now = []] = [before.tuple, after.tuple]
  if ((was.length || 1) !== (now.length || 1)) {
    yield { code: 'type', message: `${label} now takes ${words(now)}, not ${words(was)}` }
  } else if (was.some((name, place) => now.includes(name) && now[place] !== name)) {
    // A new name alone changes nothing for a script, unless the old name has gone to another position.
    yield { code: 'type', message: `the words of ${label} are now in the order ${now.join(', ')}` }
  }
  if (before.split === after.split) return
  const [old, present] = [before.split, after.split].map((separator) => JSON.stringify(separator))
  const change = present ? `now split at ${present}${old ? `, not ${old}` : ''}` : `no longer split at ${old}`
  yield { code: 'type', message: `the text of ${label} is ${change}` }
}

function words({ length }: readonly string[]): string {
  return length > 1 ? `${length} words` : '1 word'
}
