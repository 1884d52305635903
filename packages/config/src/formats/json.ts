import type { ValueNode } from '@humanwhocodes/momoa'
import { checkValueCount, MAX_DEPTH, tooDeep } from '../limits.js'
import { lineCounter, SLASH_TRIVIA, skipAll } from '../lines.js'
import { msg } from '../message.js'
import {
  asRoot,
  type ConfigEntry,
  type ConfigMap,
  type ConfigNode,
  duplicateKey,
  exactInteger,
} from '../tree.js'
import { syntaxError } from './syntax-error.js'

export type JsonLibrary = Pick<typeof import('@humanwhocodes/momoa'), 'parse'>

/** Turns comments into spaces, because the library recurses for each, and a long run overflows the stack. */
function withoutComments(text: string): string {
  const parts: string[] = []
  let copied = 0
  let inText = false
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') inText = !inText
    else if (inText && text[at] === '\\') at++
    else if (!inText && text[at] === '/') {
      const end = skipAll(SLASH_TRIVIA, text, at)
      if (end === at) break
      parts.push(text.slice(copied, at), ' '.repeat(end - at))
      copied = end
      at = end - 1
    }
  }
  return parts.join('') + text.slice(copied)
}

/** The library's syntax tree; `undefined` for a file of nothing but comments. */
export function jsonSyntax(library: JsonLibrary, text: string, file: string): ValueNode | undefined {
  if (skipAll(SLASH_TRIVIA, text, 0) === text.length) return undefined
  checkValueCount(text, /[,[{]/g, file)
  try {
    return library.parse(withoutComments(text), { mode: 'jsonc', allowTrailingCommas: true }).body
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(file)
    // The library's own words quote the source.
    const { message, offset = text.length } = error as Error & { offset?: number }
    const token = /^Unexpected token (\w+)/.exec(message)?.[1]
    const ended = token === 'EOF' || message.includes('end of input')
    const place = { file, line: lineCounter(text)(ended ? text.trimEnd().length : offset) }
    if (ended) throw syntaxError('json', 'early-end', msg('the file ends too early'), place)
    const cause = token
      ? msg('a comma, colon or bracket is missing or misplaced')
      : msg('unexpected character; keys and text need double quotes')
    throw syntaxError('json', 'syntax', cause, place)
  }
}

export function parseJson(library: JsonLibrary, source: string, file: string): ConfigMap {
  const lineAt = lineCounter(source)
  const path: string[] = []

  function inside(key: string, node: ValueNode): ConfigNode {
    path.push(key)
    const converted = convert(node)
    path.pop()
    return converted
  }

  function convert(node: ValueNode): ConfigNode {
    const line = lineAt(node.loc.start.offset)
    if (node.type === 'String') return { kind: 'scalar', text: node.value, value: node.value, line }
    if (node.type !== 'Array' && node.type !== 'Object') {
      const text = source.slice(node.loc.start.offset, node.loc.end.offset)
      const value = /^-?\d+$/.test(text) ? exactInteger(text) : 'value' in node ? node.value : null
      return { kind: 'scalar', text, value, line }
    }
    if (path.length >= MAX_DEPTH) throw tooDeep(file, line)
    if (node.type === 'Array') {
      return {
        kind: 'list',
        items: drain(node.elements, (item, index) => inside(String(index), item.value)),
        line,
      }
    }
    const seen = new Set<string>()
    const entries = drain(node.members, ({ name, value }): ConfigEntry => {
      const key = name.type === 'String' ? name.value : name.name
      const keyLine = lineAt(name.loc.start.offset)
      if (seen.has(key)) throw duplicateKey(file, keyLine, [...path, key])
      seen.add(key)
      return { key, node: inside(key, value), line: keyLine }
    })
    return { kind: 'map', entries, line }
  }

  const body = jsonSyntax(library, source, file)
  return asRoot(body && convert(body), file)
}

/** Maps a list while emptying it, so that a large file is never in memory as two whole trees. */
export function drain<From, To>(list: From[], convert: (item: From, index: number) => To): To[] {
  return list.map((item, index) => {
    delete list[index]
    return convert(item, index)
  })
}
