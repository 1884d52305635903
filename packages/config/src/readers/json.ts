import { parse as parseSyntax } from '@humanwhocodes/momoa'
import { type JsonLibrary, parseJson } from '../formats/json.js'
import { explainingTypos } from '../formats/typos.js'
import { configFileOf, readText } from '../read.js'
import type { ConfigMap } from '../tree.js'
import type { ConfigFile } from '../types.js'

export { mergeFiles } from '../merge.js'

/** The part of the library that is built in. The editor uses it too. */
export const library: JsonLibrary = { parse: parseSyntax }

export function parse(text: string, file: string): ConfigMap {
  return explainingTypos(text, 'json', () => parseJson(library, text, file))
}

export function read(file: string): ConfigFile {
  return configFileOf(file, parse(readText(file).text, file))
}
