// What the commands for issues and for pull requests have in common.
import { styleText } from 'node:util'
import type { Command } from 'gli-ts'
import type { Check, Issue } from './api.js'

export const numbered = (command: Command) => command.arg('number', { desc: 'Its number', type: 'integer' })

export const labelled = (command: Command) =>
  command.flag(['l', 'label'], { desc: 'With this label', multiple: true, split: ',' })

export const limited = (command: Command) =>
  command.flag(['L', 'limit'], { desc: 'The most to list', type: 'integer', default: 30 })

export const drafted = (command: Command) =>
  command
    .flag(['t', 'title'], { desc: 'The title', required: true, prompt: 'Title?' })
    .flag(['b', 'body'], { desc: 'The text below it', default: '' })
    .with(labelled)

const COLORS: Record<(Issue | Check)['state'], 'green' | 'red' | 'magenta'> = {
  open: 'green',
  closed: 'red',
  merged: 'magenta',
  passed: 'green',
  failed: 'red',
}

/** A table cell. gli-ts drops its colour where none is wanted, so Node need not check the stream. */
export const state = (row: Issue | Check): string =>
  styleText(COLORS[row.state], row.state, { validateStream: false })

export const author = (row: Issue): string => row.author.login

export function page(item: Issue): string {
  const heading = `#${item.number} ${item.title}\n${state(item)}, by ${author(item)}`
  const comments = item.comments.map((comment) => `${comment.author.login}: ${comment.body}`)
  return [heading, item.body, ...comments].filter(Boolean).join('\n\n')
}
