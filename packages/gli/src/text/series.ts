import { joined, type Message, msg } from '../message.js'

/** `a`, `a or b`, `a, b or c`. */
export function anyOf(items: readonly (Message | string)[]): Message | string {
  const last = items.at(-1) ?? ''
  return items.length > 1 ? msg('{items} or {last}', { items: joined(items.slice(0, -1), ', '), last }) : last
}

/** `a`, `a and b`, `a, b and c`. */
export function allOf(items: readonly (Message | string)[]): Message | string {
  const last = items.at(-1) ?? ''
  return items.length > 1
    ? msg('{items} and {last}', { items: joined(items.slice(0, -1), ', '), last })
    : last
}
