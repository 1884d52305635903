import { own } from './data.js'
import { ConfigError } from './error.js'
import { type Message, msg, quoteKey } from './message.js'
import type { Config, Data, StandardSchema } from './types.js'

/** Some libraries repeat the rejected value in their message, and it may be a secret. */
function withoutValue(message: string, value: unknown): string {
  const text = String(typeof value === 'object' ? '' : (value ?? ''))
  if (text === '') return message
  return [JSON.stringify(text), `"${text}"`, `'${text}'`]
    .reduce((rest, echo) => rest.replaceAll(echo, 'another value'), message)
    .replace(/\b(received|was) (-?[\d.]+)/g, (all, verb, number) =>
      number === text ? `${verb} another value` : all,
    )
}

function summary(key: string | undefined, issue: Message | string, count: number): Message {
  if (key === undefined)
    return msg(count > 0 ? 'invalid config: {issue} (and {count} more)' : 'invalid config: {issue}', {
      issue,
      count,
    })
  const values = { key: quoteKey(key), issue, count }
  return msg(count > 0 ? 'invalid {key}: {issue} (and {count} more)' : 'invalid {key}: {issue}', values)
}

/**
 * Gives what a Standard Schema makes of a config's data, or of its top-level `key` alone. The first issue is
 * thrown as a `ConfigError`, with its file, line and key.
 */
export async function validateConfig<T>(
  config: Config<Data>,
  schema: StandardSchema<T>,
  key?: string,
): Promise<T> {
  const top = key === undefined ? [] : [key]
  const outcome = await schema['~standard'].validate(top.reduce<unknown>(own, config.data))
  if (!outcome.issues) return outcome.value
  const [issue, ...others] = outcome.issues
  const path = [
    ...top,
    ...Array.from(issue?.path ?? [], (part) => String(typeof part === 'object' ? part.key : part)),
  ]
  // A missing key has no line of its own, so the section that lacks it stands in.
  let place = config.source(path)
  for (let length = path.length - 1; !place && length >= 0; length--)
    place = config.source(path.slice(0, length))
  const dotted = path.length > 0 ? path.join('.') : undefined
  const text = issue && withoutValue(issue.message, path.reduce<unknown>(own, config.data))
  const details = { ...place, key: dotted, reason: 'schema', facts: { issue: text, more: others.length } }
  throw new ConfigError('CONFIG_SCHEMA', summary(dotted, text ?? msg('not valid'), others.length), details)
}
