import { dump } from 'js-yaml'
import { isRawJson, isRecord } from './records.js'
import { isStream } from './streams.js'

/** Writes JSON data as one document, or a stream of it as one document for each item. */
export async function writeYaml(
  data: unknown,
  write: (text: string) => unknown,
  isFirst: boolean,
): Promise<void> {
  if (isStream(data)) for await (const item of data) write(`---\n${yamlOf(item)}`)
  else write((isFirst ? '' : '---\n') + yamlOf(data))
}

/** Texts such as `no` and `1:20` get quotes, so that readers of YAML 1.1 and 1.2 agree. */
function yamlOf(data: unknown): string {
  return dump('rawJSON' in JSON ? withoutRawJson(data) : data, { lineWidth: -1, noRefs: true })
}

/** A number that a double cannot hold becomes text, as a bigint does. */
function withoutRawJson(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(withoutRawJson)
  if (isRecord(data))
    return Object.fromEntries(Object.entries(data).map(([key, part]) => [key, withoutRawJson(part)]))
  if (!isRawJson(data)) return data
  const value: unknown = JSON.parse(data.rawJSON)
  return typeof value === 'number' && String(value) !== data.rawJSON ? data.rawJSON : value
}
