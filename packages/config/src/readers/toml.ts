import { parse as parseValues } from 'smol-toml'
import { parseToml } from '../formats/toml.js'
import type { TomlLibrary } from '../formats/toml-outline.js'
import { explainingTypos } from '../formats/typos.js'
import { configFileOf, readText } from '../read.js'
import type { ConfigMap } from '../tree.js'
import type { ConfigFile } from '../types.js'

export { mergeFiles } from '../merge.js'

/** The part of the library that is built in. The editor uses it too. */
export const library: TomlLibrary = { parse: parseValues }

export function parse(text: string, file: string): ConfigMap {
  return explainingTypos(text, 'toml', () => parseToml(library, text, file))
}

export function read(file: string): ConfigFile {
  return configFileOf(file, parse(readText(file).text, file))
}
