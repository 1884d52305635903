// Warns of what a line uses that is deprecated, renamed or likely a mistake.
import type { Invocation, Notice } from '@gli-ts/tree'
import { joined, type Message, msg } from '../message.js'
import type { RunView } from '../run/view.js'
import { printable, quote } from '../text/quote.js'
import { optionName } from './advice.js'
import { placeOf } from './place.js'

export function warnOf(run: RunView, invocation: Invocation): void {
  for (const warning of [...deprecations(invocation), ...invocation.notices.map(warningFor)])
    run.warn(warning)
}

/** A warning for each deprecated command that is about to run, and each deprecated option that is set. */
function deprecations({ program, levels, values, chain = [] }: Invocation): Message[] {
  const warnings: Message[] = []
  // The author's advice is translated like a description.
  const add = (warning: Message, advice: true | string): unknown =>
    warnings.push(joined([warning, advice !== true && { text: advice }], ': '))
  for (const { command, path } of levels) {
    if (command.deprecated)
      add(msg("the command '{command}' is deprecated", { command: path.join(' ') }), command.deprecated)
  }
  for (const [option, { source }] of values) {
    if (option.deprecated && source.kind !== 'default')
      add(msg('{option} is deprecated', { option: optionName(option, program) }), option.deprecated)
  }
  return [...warnings, ...chain.flatMap(deprecations)]
}

function warningFor(notice: Notice): Message {
  if (notice.kind === 'early-terminator') {
    return msg(
      "{option} is taken as an argument, since '--' stands before it; to give options, leave out the '--'",
      { option: notice.spelling },
    )
  }
  const quoted = { former: quote(notice.former), current: quote(notice.current) }
  if (notice.kind === 'renamed-command') return msg('the command {former} was renamed to {current}', quoted)
  const isKey = notice.source.kind === 'config'
  const names = isKey ? quoted : { former: printable(notice.former), current: printable(notice.current) }
  return joined([isKey && placeOf(notice.source), msg('{former} was renamed to {current}', names)], ': ')
}
