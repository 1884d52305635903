import type { RunView } from '../run/view.js'
import { paint } from '../text/theme.js'

/** `error: text` or `warning: text` in the run's language, with the first word in the theme's colour. */
export function withHeading(run: RunView, role: 'error' | 'warning', text: string): string {
  return run
    .t(role === 'error' ? 'error: {message}' : 'warning: {message}', { message: '\0' })
    .replace(
      /^(.*?)( *)\0/s,
      (_, word, space) => paint(run, run.surroundings.stderr, role, word) + space + text,
    )
}
