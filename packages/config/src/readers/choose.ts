// Each reader is built into one file, with its parser and its own copy of the merging, so that a run loads just one.
import { formatOf } from '../formats/extension.js'
import type { mergeFiles } from '../merge.js'
import type { ConfigFile, EditOptions } from '../types.js'

export interface Reader {
  read(file: string, options: EditOptions): ConfigFile | Promise<ConfigFile>
  readonly mergeFiles: typeof mergeFiles
}

export function readerFor(file: string, { onParse }: EditOptions): Promise<Reader> {
  if (onParse) return import('./hook.js')
  const format = formatOf(file)
  if (format === 'json') return import('./json.js')
  return format === 'toml' ? import('./toml.js') : import('./simple-yaml.js')
}

export async function readConfigFile(file: string, options: EditOptions): Promise<ConfigFile> {
  return (await readerFor(file, options)).read(file, options)
}
